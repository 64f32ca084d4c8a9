package io.gtw.internal.worker;

import io.gtw.internal.balance.Activity;
import io.gtw.internal.balance.Samples;
import io.gtw.internal.base.Counts;
import io.gtw.internal.kernel.History;
import org.jspecify.annotations.Nullable;

/** What one worker measures of itself between ticks. */
public final class Meter {
  private static final int UNSEEN_BETWEEN_SAMPLES = 15;

  /** Null unless the worker's events are being sampled. */
  @Nullable EventSampler sampler;

  /** The time for which the worker has run on its own thread, and the part with nothing to do. */
  public long activeNanos;

  public long idleNanos;

  private Samples samples = Samples.NONE;
  private long settled;
  private final Counts counts;
  private final History history;

  /** The sampler that sees every event of a pilot run. */
  private final @Nullable EventSampler standing;

  Meter(Counts counts, History history, @Nullable EventSampler standing) {
    this.counts = counts;
    this.history = history;
    this.standing = standing;
    sampler = standing;
  }

  /** Ends one period, and begins the next, in which events may be sampled. */
  Activity read(boolean sampled) {
    // Undone entries and the kernel's own count among the history, so this is only a lower bound.
    settled = Math.max(settled, counts.committed() - history.entries());
    Activity activity =
        new Activity(settled, counts.rolledBack, idleNanos, System.nanoTime(), samples);
    if (sampled) {
      samples = new Samples();
      sampler = new EventSampler(samples::add, UNSEEN_BETWEEN_SAMPLES);
    } else {
      samples = Samples.NONE;
      sampler = standing;
    }
    return activity;
  }
}
