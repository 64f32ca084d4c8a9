package io.gtw.spark;

import io.gtw.sweep.Replication;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** The jobs of one sweep on a Spark context. It belongs to the thread that started the sweep. */
record SparkJobRunner(
    JavaSparkContext spark,
    Broadcast<SerializedPlan> plan,
    ObjIntConsumer<Replication> results,
    Consumer<String> warnings)
    implements JobScheduler.JobRunner {
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";
  private static final long POLL_MILLIS = 200;
  private static final long PATIENCE_SECONDS = 30;

  @Override
  public Outcome run(List<Integer> runs, boolean mayDecline) throws InterruptedException {
    int lastAttempt = Math.max(1, spark.getConf().getInt("spark.task.maxFailures", 4) - 1);
    RunTask task = new RunTask(plan, mayDecline ? lastAttempt : Integer.MAX_VALUE);
    BlockingQueue<byte[]> arrivals = new LinkedBlockingQueue<>();
    SimpleFutureAction<BoxedUnit> job = submit(task, runs, arrivals);
    Set<Integer> ended = new HashSet<>();
    Set<Integer> declined = new HashSet<>();
    try {
      for (int left = runs.size(); left > 0; left--) {
        byte[] packed = next(arrivals, job);
        if (packed == null) {
          return new Outcome(ended, declined, job.value().get().failed().get());
        }
        RunTask.Result result = SerializedPlan.unpacked(packed, RunTask.Result.class);
        result.warnings().forEach(warnings);
        if (result.replication() == null) {
          declined.add(result.run());
        } else {
          ended.add(result.run());
          results.accept(result.replication(), result.run());
        }
      }
      return new Outcome(ended, declined, null);
    } finally {
      if (!spark.sc().isStopped()) {
        job.cancel();
      }
    }
  }

  /** No action of Spark's Java API hands over each task's result as it comes. */
  private SimpleFutureAction<BoxedUnit> submit(
      RunTask task, List<Integer> runs, BlockingQueue<byte[]> arrivals) {
    List<Object> partitions = IntStream.range(0, runs.size()).<Object>mapToObj(i -> i).toList();
    String before = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
    spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
    try {
      return spark
          .sc()
          .submitJob(
              spark.parallelize(runs, runs.size()).rdd(),
              task,
              CollectionConverters.asScala(partitions).toIndexedSeq(),
              (partition, result) -> {
                arrivals.add(result);
                return BoxedUnit.UNIT;
              },
              () -> BoxedUnit.UNIT);
    } finally {
      spark.setLocalProperty(INTERRUPT_ON_CANCEL, before);
    }
  }

  /** Null if the job is over without it. */
  private byte @Nullable [] next(BlockingQueue<byte[]> arrivals, SimpleFutureAction<?> job)
      throws InterruptedException {
    for (long waited = 0; ; waited += POLL_MILLIS) {
      // Read first: a job is complete only after its last result is in the queue.
      boolean over = job.isCompleted();
      byte[] result = arrivals.poll(over ? 0 : POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (result != null || over) {
        return result;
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
