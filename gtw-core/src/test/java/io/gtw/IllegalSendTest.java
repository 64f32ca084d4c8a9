package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Puppet.Note;

class IllegalSendTest {
  @OnEveryEngine
  void negativeOrNanDelayFailsWithLpTimeAndValue(Engine engine) {
    for (double delay : new double[] {-0.25, Double.NaN, Double.NEGATIVE_INFINITY}) {
      String value = "not " + delay;
      engine.refuses(lp -> lp.send(0, delay, NOTE), "delay", value);
      engine.refuses(lp -> lp.schedule(0, delay, NOTE), "delay", value);
      engine.refuses(lp -> lp.multicast(0, delay, NOTE), "delay", value);
      engine.refuses(lp -> lp.alarm.set(delay, NOTE), "delay", value);
    }
  }

  @OnEveryEngine
  void sendIntoThePastFails(Engine engine) {
    engine.refuses(lp -> lp.sendAt(0, 6.5, NOTE), "past", "6.5");
    engine.refuses(lp -> lp.sendAt(0, Double.NaN, NOTE), "NaN");
  }

  @OnEveryEngine
  void unknownLpOrGroupIsNamed(Engine engine) {
    engine.refuses(lp -> lp.send(2, 1, NOTE), "LP 2", "0 to 1");
    engine.refuses(lp -> lp.send(-1, 1, NOTE), "LP -1");
    engine.refuses(lp -> lp.join(-5), "group", "-5");
    assertThat(engine.failure(Puppet.once(7, lp -> lp.send(1 << 30, 1, NOTE))))
        .hasMessageContainingAll("LP 1 ", "LP 1073741824, which does not exist");
  }

  @OnEveryEngine
  void infiniteDelayMeansNever(Engine engine) {
    Run run = engine.run(Puppet.once(7, lp -> lp.send(0, Double.POSITIVE_INFINITY, NOTE)));

    assertThat(run.committedEvents()).isEqualTo(1);
    assertThat(run.stopReason()).isEqualTo(StopReason.NO_EVENTS);
    assertThat(run.time()).isEqualTo(7);
  }

  @OnEveryEngine
  void endlessZeroDelayLoopNamesItsLpsAndTheLimit(Engine engine) {
    Simulation loop =
        Puppet.of(
            6,
            lp -> lp.sendIf(0, 1, 3, NOTE),
            (lp, message) -> lp.send((lp.id() + 2) % 6, 0, message));

    assertThat(engine.failure(loop.zeroDelayLimit(500)))
        .hasMessageContainingAll("time 3.0", "more than 500", "--zero-delay-limit")
        .hasMessageContaining("through LP 1, LP 3, LP 5" + System.lineSeparator());
  }

  @OnEveryEngine
  void zeroDelayLimitAllowsExactlyThatManySteps(Engine engine) {
    assertThat(engine.run(chain(100, 1).zeroDelayLimit(100)).committedEvents()).isEqualTo(101);
    assertThat(engine.failure(chain(101, 1).zeroDelayLimit(100))).hasMessageContaining("100");
  }

  @OnEveryEngine
  void chainOf100000ZeroDelayStepsRunsInLittleMemory(Engine engine) {
    Run run = engine.run(chain(100_000, 100).memory(1 << 20));

    assertThat(run.committedEvents()).isEqualTo(100_001);
    assertThat(run.time()).isEqualTo(3);
  }

  private static Simulation chain(int steps, int stepsAtEachLp) {
    return Puppet.of(
        3,
        lp -> lp.sendIf(0, 0, 3, new Note(steps)),
        (lp, message) -> {
          int left = ((Note) message).number();
          if (left > 0) {
            lp.send(left % stepsAtEachLp == 0 ? lp.next() : lp.id(), 0, new Note(left - 1));
          }
        });
  }
}
