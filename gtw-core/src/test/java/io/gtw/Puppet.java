package io.gtw;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** An LP whose behaviour a test gives as two lambdas. */
final class Puppet extends LogicalProcess<Object> {
  record Note(int number) {}

  static final Note NOTE = new Note(0);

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
