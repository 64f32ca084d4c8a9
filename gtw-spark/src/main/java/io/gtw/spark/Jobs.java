package io.gtw.spark;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs one Spark job at a time, and passes on the runs' results. */
interface Jobs {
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
