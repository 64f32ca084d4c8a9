package io.gtw.spark;

import io.gtw.spark.internal.SparkVersion;
import io.gtw.sweep.Cluster;
import io.gtw.sweep.Plan;
import io.gtw.sweep.Replication;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Runs a sweep on Spark 4.0 or later, a run a task, with as many workers as {@code spark.task.cpus}
 * gives the task. It ships the model's classes and input files. The executors get GTW itself as
 * they get any library of the application: in its jar, or by {@code --jars}.
 */
public final class SparkCluster implements Cluster {
  private final JavaSparkContext spark;

  private SparkCluster(JavaSparkContext spark) {
    this.spark = spark;
  }

  /**
   * The cluster behind a context, which stays the caller's to stop.
   *
   * @throws io.gtw.InputException if its Spark is older than 4.0
   */
  public static SparkCluster of(JavaSparkContext spark) {
    SparkVersion.require(Objects.requireNonNull(spark).version());
    return new SparkCluster(spark);
  }

  @Override
  public void run(
      Plan plan, List<Integer> runs, ObjIntConsumer<Replication> ended, Consumer<String> warnings)
      throws InterruptedException {
    Broadcast<SerializedPlan> broadcast = spark.broadcast(new SerializedPlan(plan, spark.sc()));
    try {
      new JobScheduler(new SparkJobRunner(spark, broadcast, ended, warnings))
          .run(runs, run -> ended.accept(plan.failure(run, JobScheduler.LOST), run));
    } finally {
      if (!spark.sc().isStopped()) {
        broadcast.unpersist(false);
      }
    }
  }
}
