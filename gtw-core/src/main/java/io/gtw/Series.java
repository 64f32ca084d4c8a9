package io.gtw;

import io.gtw.internal.base.Rounding;
import io.gtw.internal.state.Logged;
import io.gtw.internal.state.Scope;
import io.gtw.internal.state.Trail;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A level, such as the number of people infected, sampled at the warm-up and then at fixed
 * intervals before the end. A sample shows the level after all the events of its time. A total is
 * the sum of all LPs' levels; a deleted LP's level is 0 from its deletion.
 *
 * <p>Whenever there would be too many samples, the interval doubles and every second one goes.
 */
public final class Series extends Level {
  private static final int MOST_SAMPLES = 1_000_000;

  /** The time of the first sample not yet taken. */
  private static final int DUE = 1;

  private static final int START = 2;
  private static final int INTERVAL = 3;

  private final double firstInterval;
  private final int maxSamples;

  /** The bits of each sample. */
  @Logged private final GrowingCells samples = new GrowingCells();

  /** Makes a series of at most 1024 samples, whose level is 0. */
  public Series(String name, double interval) {
    this(name, interval, 1024);
  }

  /** Makes a series with its own bound, from 2 to 1,000,000 samples. */
  public Series(String name, double interval, int maxSamples) {
    super(name, INTERVAL + 1);
    if (!(interval > 0 && Double.isFinite(interval))) {
      throw new IllegalArgumentException(
          "the interval of '%s' must be more than 0 and finite, not %s".formatted(name, interval));
    }
    if (maxSamples < 2 || maxSamples > MOST_SAMPLES) {
      throw new IllegalArgumentException(
          "'%s' may keep from 2 to %s samples, not %s".formatted(name, MOST_SAMPLES, maxSamples));
    }
    this.firstInterval = interval;
    this.maxSamples = maxSamples;
    setReal(DUE, Double.NEGATIVE_INFINITY);
    setReal(INTERVAL, interval);
  }

  /** The time between samples: the interval asked for, times a power of two. */
  public double interval() {
    return real(INTERVAL);
  }

  /** The time of a sample, counted from 0. */
  public double time(int index) {
    return real(START) + index * interval();
  }

  /** The samples before the last change, or for a total before the end. */
  public List<Double> values() {
    return Arrays.stream(samples.array, 0, samples.used)
        .mapToObj(Double::longBitsToDouble)
        .toList();
  }

  @Override
  void holdUntil(double time, double warmUp, @Nullable Trail trail) {
    if (time > real(DUE)) {
      keep(trail, cells.length);
      setReal(START, warmUp);
      while (isBefore(maxSamples, time)) {
        thin(trail);
      }
      sampleUntil(time, trail);
    } else {
      keep(trail, LEVEL + 1);
    }
  }

  /** Three intervals of 0.3 come to a little less than 0.9, but that sample is of the time 0.9. */
  private boolean isBefore(int index, double time) {
    return Rounding.isBefore(time(index), time, firstInterval);
  }

  private void thin(@Nullable Trail trail) {
    if (samples.used > 1) {
      long[] kept = new long[(samples.used + 1) / 2];
      Arrays.setAll(kept, i -> samples.array[2 * i]);
      samples.become(kept, kept.length, trail);
    }
    setReal(INTERVAL, 2 * interval());
  }

  private void sampleUntil(double time, @Nullable Trail trail) {
    int from = samples.used;
    int to = from;
    while (isBefore(to, time)) {
      to++;
    }
    long[] array = samples.array;
    if (to > array.length) {
      array = Arrays.copyOf(array, Math.min(maxSamples, Math.max(to, 2 * array.length)));
    } else if (trail != null) {
      trail.keep(array, from, to - from);
    }
    samples.become(array, to, trail);
    Arrays.fill(array, from, to, cells[LEVEL]);
    setReal(DUE, time(to));
  }

  @Override
  boolean isBlank() {
    return samples.used == 0 && level() == 0;
  }

  @Override
  double lastChange() {
    return real(DUE);
  }

  @Override
  void beginAt(double time) {
    Scope scope = Scope.current();
    double level = level();
    if (level != 0 && scope != null && time > scope.now()) {
      setReal(LEVEL, 0);
      holdUntil(time, scope.warmUp(), null);
      setReal(LEVEL, level);
    }
  }

  @Override
  int compareContents(Statistic other) {
    int order = super.compareContents(other);
    GrowingCells theirs = ((Series) other).samples;
    return order != 0
        ? order
        : Arrays.compare(samples.array, 0, samples.used, theirs.array, 0, theirs.used);
  }

  @Override
  Series blank() {
    return new Series(name(), firstInterval, maxSamples);
  }

  /** The interval hangs on the time reached alone, so a total's is a multiple of each part's. */
  @Override
  void merge(Statistic other, double warmUp, double end) {
    close(warmUp, end);
    Series part = (Series) other;
    double stride = Math.min(MOST_SAMPLES, interval() / part.interval());
    for (int i = 0; i < samples.used && isBefore(i, end); i++) {
      double at = i * stride;
      long bits = at < part.samples.used ? part.samples.array[(int) at] : part.cells[LEVEL];
      double sum = Double.longBitsToDouble(samples.array[i]) + Double.longBitsToDouble(bits);
      samples.array[i] = Double.doubleToLongBits(sum);
    }
  }

  @Override
  void close(double warmUp, double end) {
    holdUntil(end, warmUp, null);
  }

  @Override
  Map<String, Object> figures() {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put(name() + ".start", time(0));
    figures.put(name() + ".interval", interval());
    figures.put(name() + ".values", values());
    return figures;
  }

  @Override
  String kind() {
    return "Series of at most %s samples every %s".formatted(maxSamples, firstInterval);
  }

  @Override
  boolean isLike(Statistic other) {
    return other instanceof Series series
        && series.firstInterval == firstInterval
        && series.maxSamples == maxSamples;
  }
}
