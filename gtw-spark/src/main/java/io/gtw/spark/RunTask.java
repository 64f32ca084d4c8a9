package io.gtw.spark;

import io.gtw.sweep.Replication;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;

/** What an executor does with a partition, which holds the index of one run. */
record RunTask(Broadcast<SerializedPlan> broadcast, int mostLaunches)
    implements Function1<Iterator<Integer>, byte[]>, Serializable {
  /** A task that has declined to run has no replication. */
  record Result(int run, @Nullable Replication replication, List<String> warnings)
      implements Serializable {}

  @Override
  public byte[] apply(Iterator<Integer> partition) {
    int run = partition.next();
    List<String> warnings = new ArrayList<>();
    return SerializedPlan.packed(new Result(run, attempt(run, warnings), warnings));
  }

  @SuppressWarnings("deprecation") // What replaces cpus() is new in Spark 4.3.
  private @Nullable Replication attempt(int run, List<String> warnings) {
    TaskContext task = TaskContext.get();
    // If it killed its JVM once more, Spark would end the job and every run that is under way.
    if (task.attemptNumber() >= mostLaunches) {
      return null;
    }
    // Spark counts a host's cores but does not say which are whose, so no executor may claim any.
    if (!SparkEnv.get().executorId().equals("driver")) {
      System.setProperty("gtw.pin", "false");
    }
    try {
      return broadcast.value().plan().run(run, Math.max(1, task.cpus()), warnings::add);
    } catch (InterruptedException e) {
      throw new TaskKilledException("the sweep was cancelled");
    }
  }
}
