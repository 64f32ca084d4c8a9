package io.gtw.sweep;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gtw.InputException;
import io.gtw.Run;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final Sweep sweep = Sweep.of(Dice.class).onWarning(warnings::add);

  @Test
  void gridRunsInOrderWithTheLastParameterFastest() {
    Table table = sweep.vary("sideCount", 4, "6e0").vary("offset", List.of(0.5, -1)).run();

    assertThat(table.points())
        .extracting(Point::label)
        .containsExactly(
            "side-count=4 offset=0.5",
            "side-count=4 offset=-1",
            "side-count=6 offset=0.5",
            "side-count=6 offset=-1");
    assertThat(table.numericResults()).containsExactly("throws", "mean");
    assertThat(table.points().stream().mapToDouble(p -> p.estimate("mean").mean()).toArray())
        .containsExactly(new double[] {3, 1.5, 4, 2.5}, within(0.3));
    assertThat(warnings).containsOnlyOnce("dice are a vice");
  }

  @Test
  void eachRowIsTheSingleRunWithItsSeed() {
    Table table = sweep.set("side-count", 20).endTime(51).seed(9).replications(3).run();

    for (Replication row : table.points().get(0).replications()) {
      Dice dice = new Dice();
      dice.sideCount = 20;
      Run alone = dice.build().onWarning(warnings::add).seed(row.seed()).runUntil(51);
      assertThat(row.digest()).isEqualTo(alone.digest());
      assertThat(row.results()).isEqualTo(alone.results().asMap()).containsEntry("throws", 50L);
    }
    assertThat(table.runs().map(Replication::digest)).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void seedsFollowTheRootAndTheReplicationAlone() {
    Table table = sweep.vary("offset", 1, 2).replications(2).run();
    List<Long> seeds = table.runs().map(Replication::seed).toList();

    assertThat(seeds.subList(2, 4)).isEqualTo(seeds.subList(0, 2));
    assertThat(sweep.replications(3).run().runs().map(Replication::seed).limit(2))
        .isEqualTo(seeds.subList(0, 2));
    assertThat(sweep.seed(2).run().runs().map(Replication::seed))
        .doesNotContainAnyElementsOf(seeds);
  }

  @Test
  void tableIsTheSameHoweverTheCoresAreUsed() {
    Table one = sweep.vary("sideCount", 2, 13, 6).parallel(1).run();

    assertThat(sweep.parallel(4).run()).isEqualTo(one);
    assertThat(sweep.parallel(1).workers(2).run()).isEqualTo(one);
  }

  @Test
  void intervalFollowsStudentsTable() {
    Estimate estimate = Estimate.of(1, 2, 3, 4, 5);

    assertThat(estimate.mean()).isEqualTo(3);
    assertThat(estimate.high()).isCloseTo(3 + 2.776 * Math.sqrt(2.5 / 5), within(1e-3));
    assertThat(Estimate.of(7).halfWidth()).isNaN();
  }

  @Test
  void replicationsAreIndependentEnoughForTheIntervalToCoverTheTruth() {
    sweep.replications(4).endTime(31);

    long covering =
        IntStream.range(0, 200)
            .mapToObj(root -> sweep.seed(root).run().points().get(0).estimate("mean"))
            .filter(estimate -> estimate.low() <= 3.5 && 3.5 <= estimate.high())
            .count();

    // Binomial(200, 0.95) has a mean of 190 and a deviation of 3.1.
    assertThat(covering).isBetween(181L, 199L);
  }

  @Test
  void failedPointIsReportedOnceAndLosesNoOther() {
    List<SweepProgress> progress = new ArrayList<>();

    Table table = sweep.vary("sideCount", 13, 6).replications(3).onProgress(progress::add).run();

    assertThat(table.points().get(0).replications())
        .hasSize(3)
        .allSatisfy(run -> assertThat(run.failure()).contains("unlucky"));
    assertThat(table.points().get(1).estimate("throws")).isEqualTo(new Estimate(3, 100, 0));
    assertThat(warnings).filteredOn(text -> text.startsWith("side-count=13")).hasSize(1);
    assertThat(progress).hasSize(7).endsWith(new SweepProgress(6, 0, 3, 6));
  }

  @Test
  void runThatReachesItsTimeLimitFailsSinceItsResultsWouldNotRepeat() {
    sweep.endTime(Double.POSITIVE_INFINITY).replications(1);

    Table table = sweep.tune(run -> run.timeLimit(Duration.ofMillis(20))).run();

    assertThat(table.runs()).singleElement().matches(run -> run.failure().contains("time limit"));
  }

  @Test
  void inputThatOnlySomePointsRefuseFailsOnlyThose() {
    Path missing = folder.resolve("missing");

    assertThat(sweep.vary("rules", missing, folder).run().failures()).isEqualTo(5);
    assertThatThrownBy(() -> Sweep.of(Dice.class).set("rules", missing).run())
        .isInstanceOf(InputException.class)
        .hasMessage("there is no file " + missing);
  }

  @Test
  void wrongGridIsRefusedBeforeAnyRun() {
    List<Integer> many = IntStream.rangeClosed(1, 2000).boxed().toList();

    assertThatThrownBy(() -> sweep.vary("sides", 1)).hasMessageContaining("side-count, offset");
    assertThatThrownBy(() -> sweep.vary("sideCount", 1, 0)).hasMessageContaining("at least 1");
    assertThatThrownBy(() -> sweep.vary("offset", 1, "1.0")).hasMessageContaining("twice");
    assertThatThrownBy(() -> sweep.vary("offset")).hasMessageContaining("no values");
    assertThatThrownBy(() -> sweep.set("label", "a").vary("label", "b"))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> sweep.vary("offset", many).vary("sideCount", many).run())
        .hasMessageContaining("20,000,000 runs, and the limit is 1,000,000");
  }

  @Test
  void tooManyPointsAreRefusedWithoutALookAtTheirValues() {
    Sweep sweep =
        Sweep.of(Dice.class).vary("offset", 1, 2).vary("sideCount", nCopies(600_000, "unread"));

    assertThatThrownBy(sweep::run).hasMessageContaining("6,000,000 runs, and the limit");
  }
}
