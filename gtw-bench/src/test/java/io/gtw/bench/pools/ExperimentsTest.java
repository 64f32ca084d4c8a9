package io.gtw.bench.pools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gtw.Pool;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.Jmh;
import io.gtw.bench.measure.PerfStat;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Reading;
import io.gtw.bench.measure.Workload;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.results.IterationResult;

@Tag("slow")
class ExperimentsTest {
  private static final Study BRIEF =
      new Study(new Effort(1, 1, 10), List.of(Workload.named("phold")), 2);

  @Test
  void workerCountsDoubleUpToTheCores() {
    assertThat(Platform.workerCounts(1)).containsExactly(1);
    assertThat(Platform.workerCounts(8)).containsExactly(1, 2, 4, 8);
    assertThat(Platform.workerCounts(12)).containsExactly(1, 2, 4, 8, 12);
  }

  @Test
  void eventsThatNeverRunTouchJustThePagesThatHoldThem() {
    // Each of two workers starts with 128 LPs of four events, and 64 of those fill a page.
    assertThat(PagesTouched.count(BRIEF.model().build().workers(2).endTime(0), 2))
        .isEqualTo(128 * 4 / 64);
  }

  @Test
  void memoryIsComparedAtARateThatBothSizingsReach() {
    var points =
        List.of(
            point(false, 100, 3),
            point(false, 96, 2),
            point(false, 50, 1),
            point(true, 94, 4),
            point(true, 99, 8),
            point(true, 120, 16));

    assertThat(SelfSizing.compareMemory(points))
        .contains("For 95.0", "needs 2.00 MiB and fixed pools 8.00 MiB: 0.25");
  }

  @Test
  void aFixedSizeThatWasLuckyDoesNotSetTheRate() {
    var points =
        List.of(
            point(false, 120, 3),
            point(false, 96, 2),
            point(true, 80, 4),
            point(true, 110, 6),
            point(true, 100, 8));

    assertThat(SelfSizing.compareMemory(points))
        .contains(
            "For 95.0",
            "needs 2.00 MiB and fixed pools 6.00 MiB",
            "no cap, self-sizing holds 3.00");
  }

  @Test
  void twoThreadsExchangeMessagesUnderJmh() {
    var which =
        new Jmh.Case(
            SendBenchmark.class, "exchange", Map.of("pool", Pool.PARTITIONED, "bytes", 512));

    IterationResult result = Jmh.run(List.of(which), new Effort(1, 1, 100)).get(which).get(0);

    assertThat(Jmh.counter(result, "messages")).isPositive();
  }

  @Test
  void perfCountsInAnotherJvmForOneRun() throws IOException {
    assumeTrue(!PerfStat.countable(List.of("page-faults")).isEmpty(), "perf cannot count here");

    Plot plot = Misses.againstSize(BRIEF, "page-faults");

    assertThat(plot.series()).containsOnlyKeys("partitioned", "sender", "receiver");
    assertThat(plot.series().get("sender").get(2048.0).get(0)).isPositive();
  }

  private static SelfSizing.Point point(boolean fixed, double rate, long mebibytes) {
    return new SelfSizing.Point(fixed ? 1 : 0, List.of(new Reading(rate, 0, mebibytes << 20, 0)));
  }
}
