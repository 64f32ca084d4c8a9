package io.gtw.internal.base;

/**
 * Times that are equal on paper, such as 0.1 + 0.2 and 0.3, may differ in their last bits. This
 * says by how much. Whole numbers are exact.
 */
public final class Rounding {
  /** Some thousands of rounding errors, as a clock gathers that is advanced in equal steps. */
  private static final double DRIFT = 0x1p-40;

  /** The share of a sampling interval beyond which no difference is put down to drift. */
  private static final double OF_INTERVAL = 0x1p-24;

  /** An event that is moved up to the present must have been very near it. */
  private static final double IN_PAST = 0x1p-44;

  /** Leniency toward a lookahead moves no event, so it can be wide. */
  private static final double IN_LOOKAHEAD = 0x1p-36;

  private static final double LOOKAHEAD_KEPT = 15.0 / 16;

  private Rounding() {}

  /** Whether a sample, one of a row at some interval, is taken before a time. */
  public static boolean isBefore(double sample, double time, double interval) {
    if (!(sample < time)) {
      return false;
    }
    double drift = Math.min(DRIFT * time, OF_INTERVAL * interval);
    return areWhole(sample, time) || time - sample > Math.max(drift, 4 * Math.ulp(sample));
  }

  /** Whether a time is before the present on paper too. NaN is. */
  public static boolean isPast(double time, double now) {
    return !(time >= now) && (areWhole(time, now) || !(time >= now * (1 - IN_PAST)));
  }

  /**
   * The earliest time that a lookahead allows a send at a time to reach. It never falls as either
   * rises, so what it gives for GVT and the least lookahead bounds every send.
   */
  public static double earliest(double time, double lookahead) {
    return Math.max(earliest(time + lookahead), time + lookahead * LOOKAHEAD_KEPT);
  }

  /** The earliest time that keeps a promise. */
  public static double earliest(double promised) {
    return promised * (1 - IN_LOOKAHEAD);
  }

  private static boolean areWhole(double one, double other) {
    return one == Math.rint(one) && other == Math.rint(other);
  }
}
