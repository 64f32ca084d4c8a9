package io.gtw.sweep;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Somewhere to run a sweep's runs. The module gtw-spark has one for Apache Spark. */
public interface Cluster {
  /**
   * Runs some of a plan's runs, in any order, and returns when all have ended.
   *
   * @param ended takes each run once, with its index, on the calling thread
   * @param warnings takes the runs' warnings, on any thread
   * @throws InterruptedException if the calling thread was interrupted, which cancels the rest
   */
  void run(
      Plan plan, List<Integer> runs, ObjIntConsumer<Replication> ended, Consumer<String> warnings)
      throws InterruptedException;
}
