package io.gtw.report.internal.page;

import java.util.List;

/**
 * One side of a chart.
 *
 * @param names for a named axis, what the places 0, 1, 2 and so on stand for
 */
public record Axis(String label, Scale scale, List<String> names) {
  /** How values are placed and written. */
  public enum Scale {
    /** Spans the values. */
    FITTED,
    /** Spans the values and 0. */
    FROM_ZERO,
    /** Logarithmic, for values above 0. */
    DOUBLINGS,
    /** Shares from 0 to 1. */
    PERCENT,
    NAMED
  }

  public Axis {
    label = Text.clipped(label);
    names = names.stream().map(Text::clipped).toList();
  }

  public Axis(String label, Scale scale) {
    this(label, scale, List.of());
  }

  public static Axis fitted(String label) {
    return new Axis(label, Scale.FITTED);
  }

  public static Axis fromZero(String label) {
    return new Axis(label, Scale.FROM_ZERO);
  }

  public static Axis named(String label, List<String> names) {
    return new Axis(label, Scale.NAMED, names);
  }
}
