package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Puppet.Note;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class LookaheadTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** LP 1 does the deed at time 7. */
  private static Simulation at7(Consumer<Puppet> deed) {
    return Puppet.of(
        3,
        lp -> lp.sendIf(1, 1, 7, NOTE),
        (lp, message) -> {
          if (message.equals(NOTE)) {
            deed.accept(lp);
          } else {
            lp.say(((Note) message).number());
          }
        });
  }

  private static void failsInEveryMode(Engine engine, Simulation simulation, String... words) {
    for (Mode mode : Mode.values()) {
      assertThat(engine.failure(simulation.mode(mode)))
          .hasMessageContainingAll("LP 1", "7.0")
          .hasMessageContainingAll(words);
    }
  }

  @OnEveryEngine
  void brokenLookaheadNamesBothLpsAndAmounts(Engine engine) {
    Consumer<Puppet> deed = lp -> lp.send(2, 0.5, new Note(1));

    failsInEveryMode(engine, at7(deed).lookahead(1.5), "LP 2", "0.5", "1.5");
    failsInEveryMode(engine, at7(deed).lookahead(id -> id * 2.5), "LP 2", "0.5", "2.5");
    failsInEveryMode(engine, at7(deed).lookahead(1, 2, 3.5), "LP 2", "0.5", "3.5");
    failsInEveryMode(engine, at7(deed).lookahead(NEVER).lookahead(1, 0, 0), "LP 2", "Infinity");
  }

  @OnEveryEngine
  void brokenPromiseNamesBothLpsAndTimes(Engine engine) {
    Simulation simulation =
        at7(
            lp -> {
              lp.promise(2, 20);
              lp.promise(2, 8);
              lp.sendAt(2, 19, new Note(1));
            });

    failsInEveryMode(engine, simulation.lookahead(1, 2, 0), "LP 2", "19.0", "20.0");
  }

  @OnEveryEngine
  void pairOutranksSenderAndNeitherBindsASendToSelf(Engine engine) {
    Simulation simulation =
        at7(
            lp -> {
              lp.send(1, 0, new Note(1));
              lp.send(2, 1, new Note(2));
              lp.send(0, 2, new Note(3));
            });

    assertThat(engine.output(simulation.lookahead(9).lookahead(id -> 2).lookahead(1, 2, 1)))
        .containsExactly("7.0 LP 1 1", "8.0 LP 2 2", "9.0 LP 0 3");
  }

  @OnEveryEngine
  void zeroLookaheadNeverDeadlocks(Engine engine) {
    Simulation ring =
        Puppet.of(
            6,
            lp -> lp.send(lp.id(), 1, new Note(0)),
            (lp, message) -> {
              int hops = ((Note) message).number() + 1;
              lp.send(lp.next(), hops % 3 == 0 ? 1 : 0, new Note(hops));
            });

    Run run = engine.run(ring.mode(Mode.CONSERVATIVE).endTime(101));

    assertThat(run.committedEvents()).isEqualTo(6 * 3 * 100);
    assertThat(run.rolledBackEvents()).isZero();
  }

  @OnEveryEngine
  void sourceThatNothingCanReachStaysInBoundedMemory(Engine engine) {
    long cap = 1 << 20;
    Simulation line =
        Puppet.of(
                2,
                lp -> lp.sendIf(0, 0, 1, NOTE),
                (lp, message) -> {
                  lp.sendIf(0, 0, 1, NOTE);
                  lp.sendIf(0, 1, 1, NOTE);
                })
            .lookahead(NEVER)
            .lookahead(0, 1, 1);

    // All that it sends would take six times the cap.
    Run run = engine.run(line.mode(Mode.CONSERVATIVE).memory(cap).endTime(100_001));

    assertThat(run.committedEvents()).isEqualTo(199_999);
    assertThat(run.peakMemoryBytes()).isLessThan(cap);
  }

  /** An event that may be undone leaves 16 kB of history. */
  private static final class Heavy extends Probe.Endless implements Reversible<Probe.Tick> {
    @Shared private final AtomicLong undone;

    Heavy(AtomicLong undone) {
      this.undone = undone;
    }

    @Override
    void act() {
      for (int i = 0; i < 2000; i++) {
        remember(i);
      }
    }

    @Override
    public void undo(Tick tick) {
      undone.incrementAndGet();
    }
  }

  @Test
  void safeEventsOfAnOptimisticLpKeepNoHistory() {
    AtomicLong undone = new AtomicLong();
    Simulation simulation =
        Simulation.of(3, id -> new Heavy(undone)).mode(Mode.OPTIMISTIC).endTime(300);
    long speculating = Engine.INTERLEAVED.run(simulation).peakMemoryBytes();
    undone.set(0);

    long safe = Engine.INTERLEAVED.run(simulation.lookahead(1000)).peakMemoryBytes();

    assertThat(undone).hasValue(0);
    assertThat(safe)
        .isEqualTo(Engine.INTERLEAVED.run(simulation.mode(Mode.CONSERVATIVE)).peakMemoryBytes())
        .isLessThan(speculating / 2);
  }

  @OnEveryEngine
  void stopTakesEffectOneLookaheadLater(Engine engine) {
    Simulation ring =
        Puppet.ticking(
            3,
            lp -> {
              if (lp.id() == 1 && lp.now() == 7) {
                lp.requestStop();
              }
            });

    for (Mode mode : Mode.values()) {
      Run run = engine.run(ring.lookahead(3).mode(mode));

      assertThat(run.stopReason()).isEqualTo(StopReason.REQUESTED);
      assertThat(run.time()).isEqualTo(10);
      assertThat(run.committedEvents()).isEqualTo(3 * 9);
    }
  }

  @OnEveryEngine
  void groupHearsOfJoinAndMulticastOneLookaheadLater(Engine engine) {
    // LP 0 joins at 6 + 1, LP 2 at 6 + 4, and the multicast reaches the group at 7 + 2.
    double[] lookaheads = {1, 2, 4};
    Simulation simulation =
        Puppet.of(
            3,
            lp -> lp.send(lp.id(), lp.id() == 1 ? 7 : 6, NOTE),
            (lp, message) -> {
              if (!message.equals(NOTE)) {
                lp.say("heard");
              } else if (lp.id() == 1) {
                lp.multicast(0, 5, new Note(1));
              } else {
                lp.join(0);
              }
            });

    for (Mode mode : Mode.values()) {
      assertThat(engine.output(simulation.lookahead(1).lookahead(id -> lookaheads[id]).mode(mode)))
          .containsExactly("12.0 LP 0 heard");
    }
  }

  @OnEveryEngine
  void multicastAndCreationMustLeaveTimeForLookahead(Engine engine) {
    Consumer<Puppet> soon = lp -> lp.create(1.5, new Puppet(child -> {}, (child, none) -> {}));
    Consumer<Puppet> inTime =
        lp -> lp.create(2, new Puppet(child -> child.send(0, 2, new Note(5)), (child, none) -> {}));

    failsInEveryMode(engine, at7(lp -> lp.multicast(0, 3, NOTE)).lookahead(2), "3.0", "4.0");
    failsInEveryMode(engine, at7(soon).lookahead(2), "1.5", "2.0");
    assertThat(engine.output(at7(inTime).lookahead(2))).containsExactly("11.0 LP 0 5");
  }

  @OnEveryEngine
  void retractionComesTooLateWithinTheLookahead(Engine engine) {
    Simulation simulation =
        Puppet.of(
            2,
            lp -> {
              if (lp.id() == 0) {
                lp.kept = lp.schedule(1, 10, new Note(1));
                lp.send(0, 7, NOTE);
              }
            },
            (lp, message) -> {
              if (lp.id() == 0) {
                lp.retract(lp.kept);
              } else {
                lp.say("arrived");
              }
            });

    assertThat(engine.output(simulation.lookahead(2))).isEmpty();
    assertThat(engine.output(simulation.lookahead(3))).isEmpty();
    assertThat(engine.output(simulation.lookahead(4))).containsExactly("10.0 LP 1 arrived");
  }
}
