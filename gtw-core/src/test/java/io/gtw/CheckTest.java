package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.Puppet.Note;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
  /** Has an event at each whole time, and does its deed in only one of them. */
  private abstract static class Suspect extends LogicalProcess<Note> {
    long value;

    @Override
    protected void start() {
      send(id(), 1, new Note(1));
    }

    @Override
    protected void handle(Note note) {
      send(id(), 1, new Note(note.number() + 1));
      if (id() == 2 && note.number() == 7) {
        deed();
      }
    }

    abstract void deed();
  }

  private static final class WrongUndo extends Suspect implements Reversible<Note> {
    private final int[] seats = new int[4];

    @Override
    void deed() {
      seats[3] += 5;
    }

    @Override
    public void undo(Note note) {}
  }

  private static final class StaticCounter extends Suspect {
    private static int arrivals;

    @Override
    void deed() {
      arrivals++;
    }
  }

  private static final class Registry {
    static final List<String> NAMES = new ArrayList<>();
  }

  private static final class StaticListElsewhere extends Suspect {
    @Override
    void deed() {
      Registry.NAMES.add("late");
    }
  }

  private static final class TableWriter extends Suspect {
    @Shared private final int[] table;

    TableWriter(int[] table) {
      this.table = table;
    }

    @Override
    void deed() {
      table[table.length - 1] = 9;
    }
  }

  private static final class Gambler extends Suspect {
    @Override
    void deed() {
      value = (long) (Math.random() * 1e18);
    }
  }

  private static final class RandomDelay extends Suspect {
    @Override
    void deed() {
      send(0, 100 + Math.random(), NOTE);
    }
  }

  private static final class NanoClock extends Suspect {
    @Override
    void deed() {
      value = System.nanoTime();
    }
  }

  private static final class MillisecondClock extends Suspect {
    @Override
    void deed() {
      value = System.currentTimeMillis();
    }
  }

  private static final class HashOrder extends Suspect {
    @Override
    void deed() {
      Map<Object, Integer> jobs = new HashMap<>();
      for (int i = 0; i < 50; i++) {
        jobs.put(new Object(), i);
      }
      jobs.values().forEach(job -> value = 31 * value + job);
    }
  }

  private static final class RandomBirth extends Suspect {
    private final double trait = Math.random();

    @Override
    void deed() {}
  }

  private static final class Sound extends Suspect {
    private static final Map<String, Integer> PRICES = new HashMap<>(Map.of("tea", 3));
    @Shared private final List<Long> log;

    Sound(List<Long> log) {
      this.log = log;
    }

    @Override
    void deed() {
      PRICES.keySet().forEach(name -> value += PRICES.get(name) + random().nextInt(9));
      onCommit(() -> log.add(System.nanoTime()));
    }
  }

  private static final class Mortal extends LogicalProcess<Note> {
    private static volatile int finished;

    @Override
    protected void start() {
      send(id(), 1 + id(), NOTE);
    }

    @Override
    protected void handle(Note note) {
      delete();
      // The run must last long enough for deletions to commit while later events are inspected.
      LockSupport.parkNanos(1_000_000);
    }

    @Override
    protected void finish(Results results) {
      finished = id();
      results.add("lives", 1);
    }
  }

  private static Simulation of(Supplier<Suspect> suspect) {
    return Simulation.of(3, id -> suspect.get()).endTime(20);
  }

  private static void finds(Supplier<Suspect> suspect, String... naming) {
    String type = suspect.get().getClass().getSimpleName();
    assertThatThrownBy(of(suspect)::check)
        .isInstanceOf(SimulationException.class)
        .hasMessageStartingWith("LP 2 (" + type + ") at time 7.0, handling Note[number=7]")
        .hasMessageContainingAll(naming);
  }

  @Test
  void findsAWrongUndo() {
    finds(WrongUndo::new, "undo", "WrongUndo.seats[3] is 5, not 0");
  }

  @Test
  void findsAWrittenStaticField() {
    finds(StaticCounter::new, "static field: StaticCounter.arrivals");
    finds(StaticListElsewhere::new, "static field: Registry.NAMES");
  }

  /** A run that is repeated to find the event makes its LPs anew, and the table with them. */
  @ParameterizedTest
  @ValueSource(ints = {4, 200_000})
  void findsAChangedSharedObject(int size) {
    finds(
        () -> new TableWriter(new int[size]),
        "it changed a shared object: TableWriter.table[" + (size - 1) + "] is 9, not 0");
  }

  @Test
  void findsTheEventThatChangedALargeTableBuiltOnce() {
    int[] table = new int[200_000];

    finds(
        () -> new TableWriter(table),
        "it changed a shared object: TableWriter.table[199999] is 9, not 0");
  }

  @Test
  void findsMathRandomInStateAndInSends() {
    finds(Gambler::new, "Gambler.value", "Gambler.deed calls Math.random()");
    finds(RandomDelay::new, "sends[1].time", "Math.random()");
  }

  @Test
  void findsEitherClock() {
    finds(NanoClock::new, "NanoClock.value", "System.nanoTime()");
    finds(MillisecondClock::new, "MillisecondClock.value", "System.currentTimeMillis()");
  }

  @Test
  void findsAnOrderThatHangsOnIdentityHashes() {
    finds(HashOrder::new, "HashOrder.value", "hashCode()");
  }

  @Test
  void findsChanceInAConstructor() {
    assertThatThrownBy(of(RandomBirth::new)::check)
        .hasMessageContainingAll("LP 0", "constructor", "Math.random()");
  }

  @Test
  void soundModelPassesWithNoEffectOutside() {
    List<Long> log = new ArrayList<>();

    assertThat(of(() -> new Sound(log)).check()).isEqualTo(3 * 19);
    assertThat(log).isEmpty();
  }

  @Test
  void finishOfADeletedLpMayWriteAStaticField() {
    Simulation simulation =
        Simulation.of(100, id -> new Mortal())
            .conclude(results -> assertThat(results.count("lives")).isEqualTo(100));

    assertThat(simulation.check()).isEqualTo(100);
    assertThat(Mortal.finished).isEqualTo(99);
  }

  @Test
  void soundUseOfEveryServicePasses() {
    Simulation simulation =
        Puppet.of(
            3,
            lp -> lp.send(lp.id(), 1, NOTE),
            (lp, message) -> {
              if (message.equals(NOTE)) {
                lp.send(lp.next(), 1, NOTE);
                lp.join(0);
                lp.multicast(0, 0.5, new Note(1));
                lp.retract(lp.schedule(lp.next(), 2, NOTE));
                lp.alarm.set(5, NOTE);
                lp.create(0, new Puppet(Puppet::delete, (child, none) -> {}));
              } else if (lp.now() > 9) {
                lp.requestStop();
              }
            });

    assertThat(simulation.check()).isEqualTo(Engine.SEQUENTIAL.run(simulation).committedEvents());
  }

  @Test
  void modelsOwnFailureIsReportedAsInARun() {
    assertThatThrownBy(Puppet.once(7, lp -> lp.send(0, -1, NOTE))::check)
        .hasMessageContainingAll("LP 1", "7.0", "not -1.0");
  }
}
