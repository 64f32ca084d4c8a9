package io.gtw.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.InputException;
import io.gtw.spark.JobScheduler.JobRunner;
import io.gtw.spark.internal.SparkVersion;
import io.gtw.sweep.SweepException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Against scripted jobs, which end in the words of Spark's own. */
class JobSchedulerTest {
  private static final String LOST =
      "Job aborted due to stage failure: Task %s in stage 0.0 failed 4 times, most recent failure:"
          + " Lost task 0.3 in stage 0.0 (TID 3) (host executor 3): ExecutorLostFailure";
  private static final String TOO_LARGE =
      "Total size of serialized results of 9 tasks is bigger than spark.driver.maxResultSize";

  private final List<Integer> ended = new ArrayList<>();
  private final List<Integer> lethal = new ArrayList<>();

  @Test
  void ofTheRunsLaunchedTooOftenOnlyOneThatDiesAloneFails() throws InterruptedException {
    sweep(
        4,
        (runs, mayDecline) -> {
          if (mayDecline) {
            return outcome(List.of(0), Set.of(1, 2, 3), null);
          }
          return runs.contains(2)
              ? outcome(List.of(), Set.of(), LOST.formatted(0))
              : outcome(runs, Set.of(), null);
        });

    assertThat(ended).containsExactly(0, 1, 3);
    assertThat(lethal).containsExactly(2);
  }

  @Test
  void aJobThatALostExecutorEndsGoesOnAndBlamesNoBystander() throws InterruptedException {
    sweep(
        4,
        (runs, mayDecline) ->
            runs.contains(2)
                ? outcome(List.of(), Set.of(), LOST.formatted(Math.min(1, runs.size() - 1)))
                : outcome(runs, Set.of(), null));

    assertThat(ended).containsExactlyInAnyOrder(0, 1, 3);
    assertThat(lethal).containsExactly(2);
  }

  @Test
  void aMillionRunsEndOnceEachThoughAJobMayReturnOnlyThirtyThousand() throws InterruptedException {
    sweep(
        1_000_000,
        (runs, mayDecline) ->
            runs.size() > 30_000
                ? outcome(runs.subList(0, 30_000), Set.of(), TOO_LARGE)
                : outcome(runs, Set.of(), null));

    assertThat(ended.equals(upTo(1_000_000))).isTrue();
  }

  @Test
  void aSingleResultOverTheLimitEndsTheSweepAsAnyOtherAbortDoes() {
    for (String reason : List.of(TOO_LARGE, "Master removed our application")) {
      assertThatThrownBy(() -> sweep(9, (runs, mayDecline) -> outcome(List.of(), Set.of(), reason)))
          .isInstanceOf(SweepException.class)
          .hasMessageContaining(reason);
    }
  }

  @Test
  void anOldSparkIsToldTheLeastVersion() {
    SparkVersion.require("4.0.0");
    assertThatThrownBy(() -> SparkVersion.require("3.5.6"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("4.0 or later", "3.5.6");
  }

  private void sweep(int runs, JobRunner jobs) throws InterruptedException {
    new JobScheduler(jobs).run(upTo(runs), lethal::add);
  }

  private static List<Integer> upTo(int runs) {
    return IntStream.range(0, runs).boxed().toList();
  }

  private JobRunner.Outcome outcome(
      List<Integer> done, Set<Integer> declined, @Nullable String abort) {
    ended.addAll(done);
    return new JobRunner.Outcome(
        new HashSet<>(done), declined, abort == null ? null : new Exception(abort));
  }
}
