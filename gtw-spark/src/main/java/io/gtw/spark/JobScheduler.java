package io.gtw.spark;

import io.gtw.sweep.SweepException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Divides a sweep's runs among Spark jobs. Spark charges a lost executor to every task on it, and a
 * task cannot tell a second attempt from a speculative copy. So a run that has been launched too
 * often is only a suspect, and is judged by how it fares alone. Spark gives its reason for ending a
 * job only as text.
 */
final class JobScheduler {
  /** Runs one Spark job at a time, and passes on the runs' results. */
  interface JobRunner {
    /**
     * How a job went.
     *
     * @param ended the runs whose results have been passed on
     * @param declined those that had been launched too often, and did not run
     * @param abort why Spark gave the job up, if it did
     */
    record Outcome(Set<Integer> ended, Set<Integer> declined, @Nullable Throwable abort) {}

    /**
     * Runs a task for each run, and waits for the job's end.
     *
     * @param mayDecline whether a task declines its last attempt, whose loss would end the job
     */
    Outcome run(List<Integer> runs, boolean mayDecline) throws InterruptedException;
  }

  static final String LOST = "its executor was lost each time that it ran";

  /** The driver keeps a record of each task until its job ends. */
  private static final int LARGEST_JOB = 100_000;

  private static final Pattern EXECUTOR_LOST =
      Pattern.compile("Task (\\d+) in stage \\S+ failed \\d+ times.*ExecutorLostFailure");

  /** A limit on the sum of a job's results, even if each is taken away as it comes. */
  private static final String RESULT_LIMIT = "spark.driver.maxResultSize";

  private final JobRunner jobs;
  private final Set<Integer> suspects = new TreeSet<>();
  private int jobSize = LARGEST_JOB;

  JobScheduler(JobRunner jobs) {
    this.jobs = jobs;
  }

  /** Runs them all, and tells of each that ends its executor whenever it runs. */
  void run(List<Integer> runs, IntConsumer killsExecutor) throws InterruptedException {
    List<Integer> batch = new ArrayList<>();
    for (int next = 0; next < runs.size() || !batch.isEmpty(); ) {
      while (next < runs.size() && batch.size() < jobSize) {
        batch.add(runs.get(next++));
      }
      JobRunner.Outcome outcome =
          runTogether(List.copyOf(batch.subList(0, Math.min(jobSize, batch.size()))));
      batch.removeIf(run -> outcome.ended().contains(run) || suspects.contains(run));
    }
    for (int suspect : suspects) {
      Throwable abort = jobs.run(List.of(suspect), false).abort();
      if (abort != null) {
        if (!EXECUTOR_LOST.matcher(firstLine(abort)).find()) {
          throw aborted(abort);
        }
        killsExecutor.accept(suspect);
      }
    }
  }

  /** Each abort that the sweep outlives makes a suspect or halves the jobs, so they are finite. */
  private JobRunner.Outcome runTogether(List<Integer> runs) throws InterruptedException {
    JobRunner.Outcome outcome = jobs.run(runs, true);
    suspects.addAll(outcome.declined());
    Throwable abort = outcome.abort();
    if (abort != null) {
      Matcher lost = EXECUTOR_LOST.matcher(firstLine(abort));
      if (lost.find()) {
        suspects.add(runs.get(Integer.parseInt(lost.group(1))));
      } else if (firstLine(abort).contains(RESULT_LIMIT) && runs.size() > 1) {
        jobSize = runs.size() / 2;
      } else {
        throw aborted(abort);
      }
    }
    suspects.removeIf(outcome.ended()::contains);
    return outcome;
  }

  private static SweepException aborted(Throwable abort) {
    return new SweepException("Spark gave up the sweep: " + firstLine(abort), abort);
  }

  private static String firstLine(Throwable abort) {
    return String.valueOf(abort.getMessage()).lines().findFirst().orElse("");
  }
}
