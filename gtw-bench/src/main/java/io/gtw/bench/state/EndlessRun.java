package io.gtw.bench.state;

import io.gtw.Mode;
import io.gtw.Progress;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.bench.measure.GvtRounds;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A real run on one worker that goes on in the background, while JMH's thread counts what it
 * commits. So neither its start nor its final digest is timed.
 */
final class EndlessRun {
  /** A greater share of events that skipped saving would flatter the figure. */
  private static final double MOST_SAFE_SHARE = 0.02;

  /** Fewer events than this say nothing of the share. */
  private static final int FEWEST_EVENTS = 5000;

  private final SynchronousQueue<Progress> reports = new SynchronousQueue<>();
  private final AtomicLong gvtRounds = new AtomicLong();
  private final FutureTask<Run> run;
  private final Thread thread;
  private long committed;

  EndlessRun(Simulation simulation, Mode mode) {
    GvtRounds.count(simulation, gvtRounds::set);
    run = new FutureTask<>(simulation.workers(1).mode(mode).onProgress(reports::offer)::run);
    thread = new Thread(run, "endless-run");
    thread.start();
  }

  /** Waits for the next report of progress, and gives the events since the last that it saw. */
  long advance() throws InterruptedException, ExecutionException {
    Progress progress;
    while ((progress = reports.poll(1, TimeUnit.SECONDS)) == null) {
      if (run.isDone()) {
        throw new IllegalStateException("the run ended: " + run.get().stopReason());
      }
    }
    long before = committed;
    committed = progress.committedEvents();
    return committed - before;
  }

  /**
   * Only an event at exactly GVT is safe, and no two share a time: so at most one is, each round.
   */
  void stop() throws InterruptedException, ExecutionException {
    thread.interrupt();
    Run ended = run.get();
    long events = Math.max(FEWEST_EVENTS, ended.committedEvents());
    if (ended.mode() == Mode.OPTIMISTIC && gvtRounds.get() > MOST_SAFE_SHARE * events) {
      throw new IllegalStateException(
          "%s of %s events may have skipped saving".formatted(gvtRounds, events));
    }
  }
}
