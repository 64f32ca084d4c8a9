package io.gtw;

import io.gtw.internal.state.Trail;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The count, mean, spread and range of observations. It keeps squared distances from the mean, not
 * squares, so a large mean does not drown a small spread: Welford's update and Chan's merge.
 */
abstract sealed class Moments extends Statistic permits Tally, Histogram {
  private static final int COUNT = 0;
  private static final int MEAN = 1;

  /** Their sum; or, while that would underflow or overflow, the negated {@link #spread}. */
  private static final int SQUARES = 2;

  private static final int MIN = 3;
  private static final int MAX = 4;
  private static final int CELLS = 5;

  /** Beside this, a term that has underflowed is less than a rounding error. */
  private static final double LEAST_SQUARES = 0x1p-960;

  private static final double LEAST_DISTANCE = 0x1p-420;

  Moments(String name) {
    super(name, CELLS);
    setReal(MIN, Double.POSITIVE_INFINITY);
    setReal(MAX, Double.NEGATIVE_INFINITY);
  }

  /** The number of observations. */
  public long count() {
    return cells[COUNT];
  }

  /** Their mean; NaN if there are none. */
  public double mean() {
    return count() == 0 ? Double.NaN : real(MEAN);
  }

  /** Their sample standard deviation, which divides by one less than the count; NaN below two. */
  public double deviation() {
    if (count() < 2) {
      return Double.NaN;
    }
    return real(SQUARES) < 0
        ? spread() * Math.sqrt((double) count() / (count() - 1))
        : Math.sqrt(real(SQUARES) / (count() - 1));
  }

  /** The least; NaN if there are none. */
  public double min() {
    return count() == 0 ? Double.NaN : real(MIN);
  }

  /** The greatest; NaN if there are none. */
  public double max() {
    return count() == 0 ? Double.NaN : real(MAX);
  }

  final void observe(double value, @Nullable Trail trail) {
    keep(trail, CELLS);
    double distance = value - real(MEAN);
    double mean = real(MEAN) + distance / (count() + 1);
    double squares = squares() + distance * (value - mean);
    if (isInRange(squares) || isBlank() || isHarmless(distance, squares)) {
      set(count() + 1, mean, squares);
    } else {
      mergeFarOut(1, value, 0);
    }
    widen(value, value);
  }

  private double squares() {
    double kept = real(SQUARES);
    return kept >= 0 ? kept : kept * kept * count();
  }

  private static boolean isInRange(double squares) {
    return squares >= LEAST_SQUARES && squares <= Double.MAX_VALUE;
  }

  /** Whether a sum of squares is next to 0 for another reason than underflow. */
  private boolean isHarmless(double distance, double squares) {
    return Math.abs(squares) < LEAST_SQUARES
        && real(SQUARES) >= 0
        && (distance == 0 || Math.abs(distance) >= LEAST_DISTANCE);
  }

  private void set(long count, double mean, double squares) {
    cells[COUNT] = count;
    setReal(MEAN, mean);
    setReal(SQUARES, squares);
  }

  /** The root of the mean squared distance from the mean. */
  private double spread() {
    return real(SQUARES) < 0
        ? -real(SQUARES)
        : Math.sqrt(real(SQUARES)) / Math.sqrt((double) count());
  }

  /** Chan's merge with no square, and no difference that could overflow. */
  private void mergeFarOut(long added, double theirMean, double theirSpread) {
    double theirs = (double) added / (count() + added);
    double ours = (double) count() / (count() + added);
    double distance = theirMean - real(MEAN);
    double weight = Math.sqrt(ours * theirs);
    boolean near = Double.isFinite(distance);
    double between = near ? weight * distance : weight * theirMean - weight * real(MEAN);
    double within = StrictMath.hypot(Math.sqrt(ours) * spread(), Math.sqrt(theirs) * theirSpread);
    set(
        count() + added,
        near ? real(MEAN) + theirs * distance : ours * real(MEAN) + theirs * theirMean,
        0 - StrictMath.hypot(within, between));
  }

  private void widen(double min, double max) {
    if (min < real(MIN)) {
      setReal(MIN, min);
    }
    if (max > real(MAX)) {
      setReal(MAX, max);
    }
  }

  @Override
  void merge(Statistic other, double warmUp, double end) {
    Moments part = (Moments) other;
    if (part.isBlank()) {
      return;
    }
    double distance = part.real(MEAN) - real(MEAN);
    double shift = distance * ((double) part.count() / (count() + part.count()));
    double squares = squares() + part.squares() + distance * count() * shift;
    if (isBlank()) {
      set(part.count(), real(MEAN) + shift, part.real(SQUARES));
    } else if (isInRange(squares) || (isHarmless(distance, squares) && part.real(SQUARES) >= 0)) {
      set(count() + part.count(), real(MEAN) + shift, squares);
    } else {
      mergeFarOut(part.count(), part.real(MEAN), part.spread());
    }
    widen(part.real(MIN), part.real(MAX));
  }

  @Override
  final boolean isBlank() {
    return count() == 0;
  }

  @Override
  boolean isSum(String figure) {
    return figure.equals(name() + ".count");
  }

  @Override
  Map<String, Object> figures() {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put(name() + ".count", count());
    figures.put(name() + ".mean", mean());
    figures.put(name() + ".deviation", deviation());
    figures.put(name() + ".min", min());
    figures.put(name() + ".max", max());
    return figures;
  }
}
