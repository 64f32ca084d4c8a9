package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.internal.base.Counts;
import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Scheduler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole runs in which every event moves from one of two workers to the other, again and again. */
@Tag("slow")
class ShiftingTrafficTest {
  private static final int LPS = 16;
  private static final int EVENTS = 8192;
  private static final long PENDING_BYTES = 64L * EVENTS;
  private static final int STAY = 4;

  private Counts counts;

  private static Simulation shifting() {
    return Puppet.of(
            LPS,
            lp -> {
              for (int i = 0; i < EVENTS / LPS; i++) {
                hop(lp);
              }
            },
            (lp, message) -> hop(lp))
        .endTime(4 * STAY);
  }

  private static void hop(Puppet lp) {
    int hot = (int) (lp.now() / STAY) % 2;
    lp.send(2 * lp.random().nextInt(LPS / 2) + hot, lp.random().exponential(1), NOTE);
  }

  private Run onTwoWorkers(Simulation simulation) {
    simulation.mode(Mode.OPTIMISTIC).workers(2).partition(Partition.roundRobin()).balance(false);
    Options.of(simulation.checked(true)).driver =
        Scheduler.seeded(1)
            .andThen(
                outcome -> {
                  counts = outcome.counts();
                  return outcome;
                });
    Run run = simulation.run();
    assertThat(run.digest()).isEqualTo(shifting().mode(Mode.SEQUENTIAL).run().digest());
    return run;
  }

  @Test
  void selfSizingPoolsFollowTheEventsWithNoRepack() {
    onTwoWorkers(shifting().memory(2 * PENDING_BYTES));

    assertThat(counts.repacks).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void fixedPoolsThatAreTooSmallAreNotResizedByARepack(Pool pool) {
    onTwoWorkers(shifting().pool(pool).fixedPools(PENDING_BYTES / 2));

    assertThat(counts.shortages).isGreaterThan(1000);
    assertThat(counts.repacks).isZero();
  }
}
