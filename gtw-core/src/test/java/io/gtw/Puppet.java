package io.gtw;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** An LP whose behaviour a test gives as two lambdas. */
final class Puppet extends LogicalProcess<Object> {
  record Note(int number) {}

  static final Note NOTE = new Note(0);
  static final Note NEWS = new Note(1);

  @Shared private final Consumer<Puppet> onStart;
  @Shared private final BiConsumer<Puppet, Object> onMessage;
  final EventTimer alarm = timer();
  EventHandle kept;
  boolean flag;
  long handled;

  Puppet(Consumer<Puppet> onStart, BiConsumer<Puppet, Object> onMessage) {
    this.onStart = onStart;
    this.onMessage = onMessage;
  }

  static Simulation of(int count, Consumer<Puppet> onStart, BiConsumer<Puppet, Object> onMessage) {
    return Simulation.of(count, id -> new Puppet(onStart, onMessage));
  }

  /** Two LPs, of which LP 1 has the only event. */
  static Simulation once(double time, Consumer<Puppet> deed) {
    return of(2, lp -> lp.sendIf(0, 1, time, NOTE), (lp, message) -> deed.accept(lp));
  }

  /** Every LP has an event at each whole time from 1 on, which its neighbour sends. */
  static Simulation ring(int count, Consumer<Puppet> deed) {
    return of(
        count,
        lp -> lp.send(lp.id(), 1, NOTE),
        (lp, message) -> {
          lp.send(lp.next(), 1, message);
          deed.accept(lp);
        });
  }

  /** Every LP sends itself an event for each whole time from 1 on, and only counts any others. */
  static Simulation ticking(int count, Consumer<Puppet> deed) {
    return of(
        count,
        lp -> lp.send(lp.id(), 1, NOTE),
        (lp, message) -> {
          if (message.equals(NOTE)) {
            lp.send(lp.id(), 1, message);
            deed.accept(lp);
          }
        });
  }

  /** Every LP does the deed as it starts, and only counts its events. */
  static Simulation starting(int count, Consumer<Puppet> deed) {
    return of(count, deed, (lp, message) -> {});
  }

  /** The LPs send nothing, and say the number of each note that reaches them. */
  static Simulation listening(int count) {
    return of(count, lp -> {}, (lp, message) -> lp.say(((Note) message).number()));
  }

  /**
   * LP 0 takes a turn at each whole time and asks LP 1 for a word. Its flag is up until the word
   * comes, so it strays only if it runs ahead of that word on speculation.
   */
  static Simulation hasty(Consumer<Puppet> astray) {
    return of(
        2,
        lp -> lp.sendIf(0, 0, 1, NOTE),
        (lp, message) -> {
          if (lp.id() == 1) {
            lp.send(0, 0.25, NEWS);
          } else if (!message.equals(NOTE)) {
            lp.flag = false;
          } else {
            if (lp.flag) {
              astray.accept(lp);
            }
            lp.flag = true;
            lp.send(1, 0.25, message);
            lp.send(0, 1, message);
          }
        });
  }

  /** The engine unparks its threads, so one park could end early. */
  static void pause(Duration duration) {
    long end = System.nanoTime() + duration.toNanos();
    while (System.nanoTime() - end < 0) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
  }

  int next() {
    return (id() + 1) % lpCount();
  }

  void sendIf(int sender, int to, double delay, Object message) {
    if (id() == sender) {
      send(to, delay, message);
    }
  }

  void say(Object what) {
    output(now() + " LP " + id() + " " + what);
  }

  @Override
  protected void start() {
    onStart.accept(this);
  }

  @Override
  protected void handle(Object message) {
    handled++;
    onMessage.accept(this, message);
  }

  @Override
  protected void finish(Results results) {
    results.add("handled", handled);
    results.add("finished", 1);
  }
}
