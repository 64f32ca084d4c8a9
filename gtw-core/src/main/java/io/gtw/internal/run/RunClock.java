package io.gtw.internal.run;

/** Relates a run to the wall clock. Any thread may read it. */
final class RunClock {
  /** When the first event could run, by {@link System#nanoTime}; 0 before that. */
  volatile long startedAt;

  /** The simulated time from which the run started. It is set before the start. */
  double origin;

  /** In a paced run, the simulated time for each second. */
  final double scale;

  RunClock(double scale) {
    this.scale = scale;
  }

  /** The simulated time that a reading of {@link System#nanoTime} stands for. */
  double timeAt(long now) {
    long start = startedAt;
    return origin + (start == 0 ? 0 : Math.max(0, now - start) / 1e9) * scale;
  }
}
