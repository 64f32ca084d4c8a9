package io.gtw.spark;

import io.gtw.sweep.Cluster;
import io.gtw.sweep.Plan;
import io.gtw.sweep.Replication;
import io.gtw.sweep.SweepException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Runs a sweep as one Spark job, a run a task, with as many workers as {@code spark.task.cpus}
 * gives the task. It ships the model's classes and input files. The executors get GTW itself as
 * they get any library of the application: in its jar, or by {@code --jars}.
 */
public final class SparkCluster implements Cluster {
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";
  private static final long POLL_MILLIS = 200;
  private static final long PATIENCE_SECONDS = 30;

  private final JavaSparkContext spark;

  private SparkCluster(JavaSparkContext spark) {
    this.spark = spark;
  }

  /** The cluster behind a context, which stays the caller's to stop. */
  public static SparkCluster of(JavaSparkContext spark) {
    return new SparkCluster(Objects.requireNonNull(spark));
  }

  @Override
  public void run(
      Plan plan, List<Integer> runs, ObjIntConsumer<Replication> ended, Consumer<String> warnings)
      throws InterruptedException {
    Broadcast<Shipment> shipment = spark.broadcast(Shipment.of(plan, spark.sc()));
    BlockingQueue<byte[]> endings = new LinkedBlockingQueue<>();
    SimpleFutureAction<BoxedUnit> job = submit(shipment, runs, endings);
    try {
      for (int left = runs.size(); left > 0; left--) {
        Task.Ending ending = Shipment.unpacked(next(endings, job, warnings), Task.Ending.class);
        ending.warnings().forEach(warnings);
        ended.accept(ending.replication(), ending.run());
      }
    } finally {
      if (!spark.sc().isStopped()) {
        job.cancel();
        shipment.unpersist(false);
      }
    }
  }

  /** No action of Spark's Java API hands over each task's result as it comes. */
  private SimpleFutureAction<BoxedUnit> submit(
      Broadcast<Shipment> shipment, List<Integer> runs, BlockingQueue<byte[]> endings) {
    List<Object> partitions = IntStream.range(0, runs.size()).<Object>mapToObj(i -> i).toList();
    String before = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
    spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
    try {
      return spark
          .sc()
          .submitJob(
              spark.parallelize(runs, runs.size()).rdd(),
              new Task(shipment, spark.getConf().getInt("spark.task.maxFailures", 4)),
              CollectionConverters.asScala(partitions).toIndexedSeq(),
              (partition, ending) -> {
                endings.add(ending);
                return BoxedUnit.UNIT;
              },
              () -> BoxedUnit.UNIT);
    } finally {
      spark.setLocalProperty(INTERRUPT_ON_CANCEL, before);
    }
  }

  private byte[] next(
      BlockingQueue<byte[]> endings, SimpleFutureAction<?> job, Consumer<String> warnings)
      throws InterruptedException {
    for (long waited = 0; ; waited += POLL_MILLIS) {
      // Read first: a job is complete only after its last result is in the queue.
      boolean over = job.isCompleted();
      byte[] ending = endings.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (ending != null) {
        return ending;
      }
      if (over) {
        Throwable cause = job.value().get().failed().get();
        String gist = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        throw new SweepException("Spark gave up the sweep: " + gist, cause);
      }
      if (waited == 1000 * PATIENCE_SECONDS && hasNoExecutor()) {
        warnings.accept(
            "Spark has given the sweep no executor for %s s; do its workers have cores and memory free?"
                .formatted(PATIENCE_SECONDS));
      }
    }
  }

  /** The driver is listed among them. */
  private boolean hasNoExecutor() {
    return !spark.isLocal() && spark.sc().statusTracker().getExecutorInfos().length <= 1;
  }
}
