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
import io.gtw.bench.measure.Trial;
import io.gtw.bench.measure.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jmh.results.IterationResult;

@Tag("slow")
class ExperimentsTest {
  private static final Study BRIEF =
      new Study(new Effort(1, 1, 10), Map.of("phold", Workload.parse("phold")), 2);

  @Test
  void workerCountsDoubleUpToTheCores() {
    assertThat(Platform.workerCounts(1)).containsExactly(1);
    assertThat(Platform.workerCounts(8)).containsExactly(1, 2, 4, 8);
    assertThat(Platform.workerCounts(12)).containsExactly(1, 2, 4, 8, 12);
  }

  @Test
  void eventsThatNeverRunTouchJustThePagesThatHoldThem() {
    // Each of two workers starts with 128 LPs of four events, and 64 of those fill a page.
    assertThat(PagesTouched.count(BRIEF.model().simulation().workers(2).endTime(0), 2))
        .isEqualTo(128 * 4 / 64);
  }

  /** In the second case the middle fixed size was lucky, and must not set the rate. */
  @ParameterizedTest
  @CsvSource({"100, 94, 99, 120, 8, 0.25", "120, 80, 110, 100, 6, 0.33"})
  void memoryIsComparedAtARateThatBothSizingsReach(
      int uncapped, int small, int middle, int large, int middleMib, String ratio) {
    var points =
        List.of(
            point(Pool.PARTITIONED, 0, uncapped, 3),
            point(Pool.SENDER, 0, 200, 1),
            point(Pool.PARTITIONED, 0, 96, 2),
            point(Pool.PARTITIONED, 0, 50, 1),
            point(Pool.PARTITIONED, 1, small, 4),
            point(Pool.PARTITIONED, 1, middle, middleMib),
            point(Pool.PARTITIONED, 1, large, 16));

    var rows = SelfSizing.compareMemory(points).rows();

    assertThat(rows.get(0).get(0)).startsWith("for 95.00 ");
    assertThat(rows.get(1)).startsWith("fixed", middleMib + ".00");
    assertThat(rows.get(2)).containsExactly("self-sizing", "2.00", ratio);
    assertThat(rows.get(3)).startsWith("self-sizing, with no cap", "3.00");
  }

  @ParameterizedTest
  @CsvSource({
    "101 102 103, tie",
    "50 100 150, inconclusive",
    "100, inconclusive",
    "150 160 170, higher",
    "70 71 72, lower"
  })
  void onlyANarrowIntervalMakesATie(String rates, String verdict) {
    List<Double> samples = Stream.of(rates.split(" ")).map(Double::valueOf).toList();

    assertThat(Comparisons.cells(samples, Collections.nCopies(samples.size(), 100.0)))
        .endsWith(verdict);
  }

  @Test
  void commasSeparateModelsOnlyInABareList(@TempDir Path folder) throws IOException {
    String file = Files.createFile(folder.resolve("Al's a,b.java")).toString();

    assertThat(
            Stream.of("PHOLD,centralserver,A.java", "m --rates 1,2", file)
                .flatMap(PoolsCommand::parse))
        .map(each -> String.join("|", each.words()))
        .containsExactly("phold", "central-server", "A.java", "m|--rates|1,2", file);
  }

  @Test
  void twoThreadsExchangeMessagesUnderJmh() {
    var which = new SendTime.Case(Pool.PARTITIONED, 512);

    IterationResult result =
        Jmh.run(SendBenchmark.class, List.of(which), new Effort(1, 1, 100)).get(which).get(0);

    assertThat(Jmh.counter(result, "messages")).isPositive();
  }

  @Test
  void perfCountsInAnotherJvmForOneRun() throws IOException {
    assumeTrue(PerfStat.canCount("page-faults"), "perf cannot count here");

    Plot plot = CacheMisses.againstSize(BRIEF, "page-faults");

    assertThat(plot.series()).hasSameSizeAs(Pool.values());
    assertThat(plot.series().get("sender").get(2048.0).get(0)).isPositive();
  }

  private static SelfSizing.Point point(Pool pool, long fixedBytes, double rate, long mebibytes) {
    Trial trial = Trial.of(Study.MEDIUM, pool).fixedAt(fixedBytes);
    return new SelfSizing.Point(trial, List.of(new Reading(rate, 0, mebibytes << 20, 0)));
  }
}
