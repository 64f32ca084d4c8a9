package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

class MemoryCapTest {
  /** Its pending events take 64 bytes each: 1000k for LP 2, and 250k for LP 0. */
  private static Simulation crowded() {
    return Puppet.starting(
        20,
        lp -> {
          for (int i = 0; i < 1000; i++) {
            lp.send(lp.id() < 16 ? 2 : 0, 1 + i, NOTE);
          }
        });
  }

  @OnEveryEngine
  void modelThatCannotFitSaysWhatItNeedsAndWhoHoldsMostAndThenFits(Engine engine) {
    String message = engine.failure(crowded().memory(512 << 10)).getMessage();
    assertThat(message).contains("--memory 512k", "need 1250k", "LP 2 (1000k), LP 0 (250k)");

    Matcher advice = Pattern.compile("Try --memory (\\d+)k").matcher(message);
    assertThat(advice.find()).as(message).isTrue();
    long cap = Long.parseLong(advice.group(1)) << 10;
    Run run = engine.run(crowded().memory(cap));

    assertThat(run.committedEvents()).isEqualTo(20_000);
    assertThat(run.peakMemoryBytes()).isBetween(1250L << 10, cap);
  }

  @OnEveryEngine
  void populationThatGrowsWithoutEndNamesItsLp(Engine engine) {
    Simulation hoard = Puppet.ring(3, lp -> lp.send(1, 1e9, NOTE)).memory(256 << 10);

    assertThat(engine.failure(hoard)).hasMessageContainingAll("does not fit", "most is for LP 1");
  }

  /** Kept until their time, the 200,000 time-outs would take 12 MiB. */
  @OnEveryEngine
  void cancellingNearlyAllFarTimeOutsStaysInBoundedMemory(Engine engine) {
    Simulation simulation =
        Puppet.of(
            10,
            lp -> lp.send(lp.id(), 1, NOTE),
            (lp, message) -> {
              if (lp.now() <= 20_000) {
                lp.send(lp.id(), 1, message);
                if (lp.handled % 100 == 0) {
                  lp.schedule(lp.id(), 1e9, message);
                } else {
                  lp.alarm.set(1e9, message);
                }
              } else {
                lp.alarm.cancel();
              }
            });

    Run run = engine.run(simulation);

    assertThat(run.committedEvents()).isEqualTo(10 * (20_001 + 200));
    assertThat(run.peakMemoryBytes()).isLessThan(6 << 20);
  }
}
