package io.gtw.bench.scaling;

import com.sun.management.ThreadMXBean;
import io.gtw.internal.run.Executive;
import io.gtw.internal.run.Outcome;
import io.gtw.internal.state.ScopedThread;
import io.gtw.internal.worker.Worker;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Steps the real workers of one run on one thread, in the order in which equal cores would get to
 * them. Each has a clock. A step takes one unit, and one more for each event that it runs or
 * undoes, give or take a seeded quarter; what it sends and reports is seen when it ends.
 */
public final class EqualCores implements Function<Executive, Outcome> {
  private static final double JITTER = 0.25;

  /** In units. No step is nearly so long, so after this nobody will ever find work. */
  private static final double LONGEST_LULL = 100_000;

  private static final int IDLE_BURSTS = 200;
  private static final int STEPS_A_BURST = 1000;

  public final SharedLines lines = new SharedLines();

  /** Of all workers together. */
  public long steps;

  public long slabs;
  public long heapBytes;

  /** The modelled length of the run, in the time that one event takes. */
  public double elapsed;

  /** The real time of a step that finds nothing to do. */
  public double idleNanos = Double.POSITIVE_INFINITY;

  private final SplittableRandom random;
  private final List<ModelledWorker> workers = new ArrayList<>();

  public EqualCores(long seed) {
    random = new SplittableRandom(seed);
  }

  @Override
  public Outcome apply(Executive executive) {
    for (int id = 0; id < executive.workers.count(); id++) {
      workers.add(new ModelledWorker(executive.shared, id, lines));
    }
    executive.workers.makeAll(workers::get);
    CompletableFuture.runAsync(() -> run(executive), job -> new ScopedThread(job, "cores").start())
        .join();
    return executive.finish(false);
  }

  private void run(Executive executive) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    while (executive.barrier.run()) {
      heapBytes -= threads.getCurrentThreadAllocatedBytes();
      runUntilPaused();
      heapBytes += threads.getCurrentThreadAllocatedBytes();
      slabs = Math.max(slabs, executive.shared.slabs.inUse().length);
    }
    timeIdleStep(workers.get(0));
  }

  private void runUntilPaused() {
    Queue<ModelledWorker> due = new PriorityQueue<>(Comparator.comparingDouble(each -> each.clock));
    workers.forEach(worker -> worker.clock = elapsed + random.nextDouble());
    due.addAll(workers);
    double lastProgress = elapsed;
    for (ModelledWorker next = due.poll(); next != null; next = due.poll()) {
      elapsed = next.clock;
      boolean progress = next.isMidStep() && next.endStep();
      if (!next.isPaused()) {
        progress |= beginStep(next);
        due.add(next);
      }
      lastProgress = progress ? elapsed : lastProgress;
      if (elapsed - lastProgress > LONGEST_LULL) {
        throw new IllegalStateException("every worker is idle at GVT " + next.gvt.value());
      }
    }
  }

  private boolean beginStep(ModelledWorker worker) {
    long before = worker.counts.processed + worker.counts.rolledBack;
    boolean busy = worker.step();
    long events = worker.counts.processed + worker.counts.rolledBack - before;
    worker.clock += (1 + events) * random.nextDouble(1 - JITTER, 1 + JITTER);
    steps++;
    return busy;
  }

  /** After the end, when all its pairs have been opened. The quickest burst was least disturbed. */
  private void timeIdleStep(ModelledWorker worker) {
    worker.stopModelling();
    for (int burst = 0; burst < IDLE_BURSTS; burst++) {
      long began = System.nanoTime();
      if (!stepMany(worker)) {
        idleNanos = Math.min(idleNanos, (double) (System.nanoTime() - began) / STEPS_A_BURST);
      }
    }
  }

  private static boolean stepMany(Worker worker) {
    boolean busy = false;
    for (int i = 0; i < STEPS_A_BURST; i++) {
      busy |= worker.step();
    }
    return busy;
  }
}
