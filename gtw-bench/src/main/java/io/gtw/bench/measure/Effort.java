package io.gtw.bench.measure;

/**
 * How long to measure each point.
 *
 * @param forks fresh JVMs, since no two compile the same code alike
 * @param runs measured in each JVM
 * @param millis the length of a run
 */
public record Effort(int forks, int runs, int millis) {
  public static final Effort FULL = new Effort(4, 5, 500);

  /** A JVM warms up for as long as this many runs take. */
  static final int WARM_UP_RUNS = 7;

  public String describe() {
    return "Each timed point is the mean of %s runs of %s ms in each of %s warmed JVMs, with its 95%% confidence interval."
        .formatted(runs, millis, forks);
  }
}
