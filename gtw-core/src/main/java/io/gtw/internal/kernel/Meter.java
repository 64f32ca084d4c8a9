package io.gtw.internal.kernel;

import io.gtw.internal.balance.Activity;
import io.gtw.internal.balance.Samples;
import org.jspecify.annotations.Nullable;

/** What one worker measures of itself between ticks. */
final class Meter {
  private static final int UNSEEN_BETWEEN_SAMPLES = 15;

  /** Null unless the worker's events are being sampled. */
  @Nullable Survey survey;

  /** Whether Flight Recorder wants events. */
  boolean recorded;

  /** The time for which the worker has run on its own thread, and the part with nothing to do. */
  long activeNanos;

  long idleNanos;

  private final Worker worker;
  private Samples samples = Samples.NONE;
  private long roundBegan;
  private long settled;

  Meter(Worker worker) {
    this.worker = worker;
    survey = worker.executive.census;
  }

  /** Ends one period, and begins the next. */
  Activity read() {
    Counts counts = worker.counts;
    // Undone entries and the kernel's own count among the history, so this is only a lower bound.
    settled = Math.max(settled, counts.committed() - worker.history.entries());
    Activity activity =
        new Activity(settled, counts.rolledBack, idleNanos, System.nanoTime(), samples);
    Executive executive = worker.executive;
    if (executive.surveyed) {
      samples = new Samples();
      survey = new Survey(samples::add, UNSEEN_BETWEEN_SAMPLES);
    } else {
      samples = Samples.NONE;
      survey = executive.census;
    }
    recorded = executive.recorded;
    return activity;
  }

  void gvtAdvanced() {
    if (recorded && worker.id == 0) {
      roundBegan = Flight.gvtAdvanced(worker.gvt.value().time(), roundBegan);
    }
  }
}
