package io.gtw.sweep.internal;

import io.gtw.InputException;
import io.gtw.loader.internal.text.Format;

/** How large a sweep may be, which is known before any of its values is looked at. */
public final class SweepSize {
  public static final int MOST_RUNS = 1_000_000;
  public static final int DEFAULT_REPLICATIONS = 5;

  private SweepSize() {}

  /** Takes a number of points that may be too large for any whole type. */
  public static void check(double points, int replications) {
    if (points * replications > MOST_RUNS) {
      throw new InputException(
          "the sweep has %s runs, and the limit is %s"
              .formatted(Format.number(points * replications), Format.count(MOST_RUNS)));
    }
  }
}
