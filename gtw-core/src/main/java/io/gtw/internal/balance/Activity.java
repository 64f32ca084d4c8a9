package io.gtw.internal.balance;

/**
 * One worker's totals at a tick.
 *
 * @param idleNanos the time for which it has had nothing to do
 * @param at when it answered, by {@link System#nanoTime}
 * @param samples of its events since the tick before
 */
public record Activity(long committed, long rolledBack, long idleNanos, long at, Samples samples) {
  public static final Activity NONE = new Activity(0, 0, 0, 0, Samples.NONE);

  double committedSince(Activity before) {
    return Math.max(0, committed - before.committed);
  }

  /** The time spent on events that committed, since an earlier tick. */
  double usefulNanosSince(Activity before) {
    double kept = committedSince(before);
    double busy = Math.max(0, at - before.at - (idleNanos - before.idleNanos));
    return kept == 0 ? 0 : busy * kept / (kept + rolledBack - before.rolledBack);
  }
}
