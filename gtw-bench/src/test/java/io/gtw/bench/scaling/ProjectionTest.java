package io.gtw.bench.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gtw.bench.measure.Workload;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ProjectionTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 8})
  void uniformTrafficMovesOneBufferLineForEachEventThatLeavesItsWorker(int workers) {
    Projection run = Projection.of(Traffic.UNIFORM.sizedFor(workers, 4000), workers, 1);

    assertThat(Figure.BUFFERS.of(run)).isCloseTo(1 - 1.0 / workers, within(0.04));
    // A batch's line holds eight addresses at the most.
    assertThat(Figure.BATCHES.of(run)).isGreaterThan(Figure.BUFFERS.of(run) / 8);
  }

  @Test
  void workersThatNeverSendToEachOtherShareOnlyGvt() {
    var apart = Workload.parse("phold --remote 0").simulation().endTime(20);

    Projection run = Projection.of(apart, 4, 1);

    var lines = run.cores().lines;
    assertThat(lines.buffers + lines.batches + lines.queues).isZero();
    // Three others see the flag rise, and the last reads three reports; one round may be open.
    assertThat(lines.gvt).isGreaterThanOrEqualTo(6 * (run.gvtRounds() - 1)).isPositive();
    assertThat(Figure.EFFICIENCY.of(run)).isEqualTo(100);
    assertThat(Figure.USEFUL.of(run)).isBetween(80.0, 105.0);
  }

  @ParameterizedTest
  @EnumSource
  void eachWorkerHasTheEventsThatWereAskedFor(Traffic traffic) {
    long events = traffic.sizedFor(8, 10_000).workers(1).run().committedEvents();

    assertThat(events).isCloseTo(80_000, withinPercentage(10));
  }

  @Test
  void oneSeedGivesTheSameCountsAgain() {
    Projection first = Projection.of(Traffic.THIN.sizedFor(12, 1000), 12, 7);
    Projection second = Projection.of(Traffic.THIN.sizedFor(12, 1000), 12, 7);

    assertThat(first.run().rolledBackEvents()).isPositive();
    for (Figure figure : EnumSet.complementOf(EnumSet.of(Figure.IDLE, Figure.GARBAGE))) {
      assertThat(figure.of(second)).as(figure.label).isEqualTo(figure.of(first));
    }
  }
}
