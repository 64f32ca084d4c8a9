package io.gtw.internal.run;

import io.gtw.internal.base.Counts;

/** What the kernel knows of a finished run. */
public record Outcome(
    Ending ending,
    double time,
    int workers,
    Counts counts,
    double seconds,
    long peakMemoryBytes,
    boolean pinned,
    double lateness) {
  Outcome withLateness(double worst) {
    return new Outcome(ending, time, workers, counts, seconds, peakMemoryBytes, pinned, worst);
  }

  /** Why it ended. */
  public enum Ending {
    END_TIME,
    NO_EVENTS,
    REQUESTED,
    INTERRUPTED,
    /** At a cut, from which the run is to go on. */
    PAUSED
  }
}
