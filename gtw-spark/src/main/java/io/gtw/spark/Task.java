package io.gtw.spark;

import io.gtw.sweep.Plan;
import io.gtw.sweep.Replication;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;

/** What an executor does with a partition, which holds the index of one run. */
final class Task implements Function1<Iterator<Integer>, byte[]>, Serializable {
  record Ending(int run, Replication replication, List<String> warnings) implements Serializable {}

  private static final long serialVersionUID = 1;

  private final Broadcast<Shipment> shipment;
  private final int mostAttempts;

  Task(Broadcast<Shipment> shipment, int mostAttempts) {
    this.shipment = shipment;
    this.mostAttempts = mostAttempts;
  }

  @Override
  public byte[] apply(Iterator<Integer> partition) {
    int run = partition.next();
    List<String> warnings = new ArrayList<>();
    return Shipment.packed(new Ending(run, attempt(run, warnings), warnings));
  }

  @SuppressWarnings("deprecation") // What replaces cpus() is new in Spark 4.3.
  private Replication attempt(int run, List<String> warnings) {
    Plan plan = shipment.value().plan();
    TaskContext task = TaskContext.get();
    // A run that kills its JVM once more would make Spark give up every other run as well.
    if (task.attemptNumber() > 0 && task.attemptNumber() >= mostAttempts - 1) {
      return plan.failure(run, "its executor was lost each time that it ran");
    }
    // Spark counts a host's cores but does not say which are whose, so no executor may claim any.
    if (!SparkEnv.get().executorId().equals("driver")) {
      System.setProperty("gtw.pin", "false");
    }
    try {
      return plan.run(run, Math.max(1, task.cpus()), warnings::add);
    } catch (InterruptedException e) {
      throw new TaskKilledException("the sweep was cancelled");
    }
  }
}
