package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Puppet.Note;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RetractionTest {
  private static final Note DUE = new Note(1);

  /** LP 0 schedules a message for time 5, and hands the handle to an LP that retracts it. */
  private static Simulation retracting(int target, int retractor, double time) {
    return Puppet.of(
        3,
        lp -> {
          if (lp.id() == 0) {
            lp.send(retractor, time, lp.schedule(target, 5, DUE));
          }
        },
        (lp, message) -> {
          if (message instanceof EventHandle handle) {
            lp.retract(handle);
            lp.retract(handle);
          } else {
            lp.say("due");
          }
        });
  }

  @OnEveryEngine
  void anyHolderOfTheHandleRetractsInTimeAndNobodyTooLate(Engine engine) {
    for (int retractor = 0; retractor < 3; retractor++) {
      assertThat(engine.output(retracting(1, retractor, Math.nextDown(5.0)))).isEmpty();
      assertThat(engine.output(retracting(1, retractor, 6))).containsExactly("5.0 LP 1 due");
    }
  }

  @OnEveryEngine
  void retractedEventIsNeitherCountedNorLeftOver(Engine engine) {
    Run run = engine.run(retracting(1, 2, 3).endTime(4));

    assertThat(run.committedEvents()).isEqualTo(1);
    assertThat(run.stopReason()).isEqualTo(StopReason.NO_EVENTS);
  }

  @OnEveryEngine
  void zeroDelayMessageCanBeRetractedByItsSender(Engine engine) {
    Run run = engine.run(Puppet.once(7, lp -> lp.retract(lp.schedule(0, 0, DUE))));

    assertThat(run.committedEvents()).isEqualTo(1);
  }

  /** LP 1 retracts only if it has had no reprieve, which in event order it always has. */
  @Test
  void undoingARetractionBringsTheEventBack() {
    AtomicInteger retractions = new AtomicInteger();
    Note reprieve = new Note(2);
    for (Engine engine : Engine.values()) {
      Simulation simulation =
          Puppet.of(
              3,
              lp -> lp.send(lp.id(), 1 + 0.5 * lp.id(), lp.id() < 2 ? NOTE : reprieve),
              (lp, message) -> {
                if (message.equals(DUE)) {
                  lp.say("due");
                } else if (message.equals(reprieve)) {
                  lp.flag = true;
                } else {
                  lp.send(lp.id(), 1, NOTE);
                  lp.sendIf(0, 1, 0.25, reprieve);
                  if (lp.kept != null && !lp.flag) {
                    retractions.incrementAndGet();
                    lp.retract(lp.kept);
                  }
                  lp.flag = false;
                  lp.kept = lp.id() == 1 ? lp.schedule(1 + (int) lp.now() % 2, 1.25, DUE) : null;
                }
              });

      assertThat(engine.output(simulation.endTime(202))).hasSize(200);
    }
    assertThat(retractions).hasPositiveValue();
  }

  @OnEveryEngine
  void timerFiresOnceAtItsLastSettingUnlessCancelled(Engine engine) {
    Simulation simulation =
        Puppet.of(
            3,
            lp -> {
              lp.alarm.set(5, DUE);
              lp.send(lp.id(), 2, NOTE);
            },
            (lp, message) -> {
              if (message.equals(DUE)) {
                lp.say("rang, set " + lp.alarm.isSet());
                return;
              }
              if (lp.id() == 1) {
                lp.alarm.set(7, DUE);
              } else if (lp.id() == 2) {
                lp.alarm.cancel();
              }
              lp.say("set " + lp.alarm.isSet());
            });

    assertThat(engine.output(simulation))
        .containsExactly(
            "2.0 LP 0 set true",
            "2.0 LP 1 set true",
            "2.0 LP 2 set false",
            "5.0 LP 0 rang, set false",
            "9.0 LP 1 rang, set false");
  }
}
