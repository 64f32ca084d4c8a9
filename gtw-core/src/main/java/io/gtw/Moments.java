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
  private static final int SQUARES = 2;
  private static final int MIN = 3;
  private static final int MAX = 4;
  private static final int CELLS = 5;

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
    return count() < 2 ? Double.NaN : Math.sqrt(real(SQUARES) / (count() - 1));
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
    double mean = real(MEAN) + distance / ++cells[COUNT];
    setReal(MEAN, mean);
    setReal(SQUARES, real(SQUARES) + distance * (value - mean));
    widen(value, value);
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
  void merge(Statistic part, double warmUp, double end) {
    long added = part.cells[COUNT];
    if (added > 0) {
      double distance = part.real(MEAN) - real(MEAN);
      double shift = distance * ((double) added / (count() + added));
      setReal(MEAN, real(MEAN) + shift);
      setReal(SQUARES, real(SQUARES) + part.real(SQUARES) + distance * count() * shift);
      cells[COUNT] += added;
      widen(part.real(MIN), part.real(MAX));
    }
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
