package io.gtw;

import io.gtw.internal.state.Scope;
import io.gtw.internal.state.Settled;
import io.gtw.internal.state.Trail;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The mean of a level, such as the length of a queue, weighted by the time for which it held each
 * value, from the warm-up on. A total is that of the sum of all LPs' levels, up to the end of the
 * run; a deleted LP's level is 0 from its deletion.
 */
public final class TimeAverage extends Level {
  private static final int AREA = 1;
  private static final int SINCE = 2;
  private static final int MAX = 3;

  /** The warm-up, for a total. */
  private static final int START = 4;

  /** How many parts a total has; 0 for a part. */
  private static final int PARTS = 5;

  /** When a part was made, or the LP that it was made for started. */
  @Settled private double born;

  /** It is 0, for unknown, in what a checkpoint from before there were weights has made. */
  @Settled private final double weight;

  /** For a total: the sums over its parts of the weight times the area, and times the life. */
  @Settled private double weightedArea;

  @Settled private double weightedLife;

  /** Makes one whose level is 0. */
  public TimeAverage(String name) {
    this(name, 1);
  }

  /**
   * Makes one that counts this many times in the {@link #weightedMean} of its total: for a share of
   * some servers, say, their number.
   */
  public TimeAverage(String name, double weight) {
    super(name, PARTS + 1);
    setReal(MAX, Double.NEGATIVE_INFINITY);
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException(
          "the weight of '%s' must be more than 0 and finite, not %s".formatted(name, weight));
    }
    this.weight = weight;
    Scope scope = Scope.current();
    born = scope == null ? 0 : scope.now();
  }

  /**
   * The mean level up to now, or for a total up to the end. NaN until the warm-up has passed.
   *
   * @throws IllegalStateException in {@code finish}, which has {@link Results#meanOf} instead
   */
  public double mean() {
    if (cells[PARTS] > 0) {
      return meanOver(real(START), real(SINCE));
    }
    Scope scope = clock();
    return meanOver(scope.warmUp(), scope.now());
  }

  private Scope clock() {
    Scope scope = Scope.current();
    if (scope == null) {
      throw new IllegalStateException(
          "'%s' has no clock outside a handler: in finish(), use results.meanOf(it)"
              .formatted(name()));
    }
    return scope;
  }

  /**
   * The mean level of a part over its own life: from when it was made, or its LP started, to now.
   * For a total, the mean of those means, each counted by the part's weight and the length of its
   * life. The warm-up is no part of any life.
   *
   * @throws IllegalStateException for a part outside a handler
   */
  public double weightedMean() {
    if (cells[PARTS] > 0) {
      return weight > 0 ? weightedArea / weightedLife : Double.NaN;
    }
    Scope scope = clock();
    return areaUntil(scope.now(), scope.warmUp()) / lifeUntil(scope.now(), scope.warmUp());
  }

  private double lifeUntil(double time, double warmUp) {
    return Math.max(0, time - Math.max(born, warmUp));
  }

  /** The mean divided by the number of parts merged, whatever their weights and lives. */
  public double meanOfEach() {
    return mean() / Math.max(1, cells[PARTS]);
  }

  /**
   * The highest level held for some time after the warm-up, up to the last change; for a total, by
   * any one part up to its end. NaN if there is none.
   */
  public double max() {
    return Double.isFinite(real(MAX)) ? real(MAX) : Double.NaN;
  }

  double meanOver(double warmUp, double end) {
    return end > warmUp ? areaUntil(end, warmUp) / (end - warmUp) : Double.NaN;
  }

  private double areaUntil(double time, double warmUp) {
    return real(AREA) + level() * heldFor(time, warmUp);
  }

  private double heldFor(double time, double warmUp) {
    return time > warmUp ? time - (real(SINCE) > warmUp ? real(SINCE) : warmUp) : 0;
  }

  @Override
  void holdUntil(double time, double warmUp, @Nullable Trail trail) {
    keep(trail, MAX + 1);
    if (level() > real(MAX) && heldFor(time, warmUp) > 0) {
      setReal(MAX, level());
    }
    setReal(AREA, areaUntil(time, warmUp));
    setReal(SINCE, time);
  }

  @Override
  TimeAverage blank() {
    return new TimeAverage(name());
  }

  @Override
  void merge(Statistic other, double warmUp, double end) {
    TimeAverage part = (TimeAverage) other;
    double area = part.areaUntil(end, warmUp);
    boolean peaks = part.level() > part.real(MAX) && part.heldFor(end, warmUp) > 0;
    setReal(AREA, real(AREA) + area);
    setReal(MAX, Math.max(real(MAX), peaks ? part.level() : part.real(MAX)));
    cells[PARTS] += Math.max(1, part.cells[PARTS]);
    if (part.cells[PARTS] > 0) {
      weightedArea += part.weightedArea;
      weightedLife += part.weightedLife;
    } else {
      weightedArea += part.weight > 0 ? part.weight * area : Double.NaN;
      weightedLife += part.weight * part.lifeUntil(end, warmUp);
    }
  }

  @Override
  boolean isBlank() {
    return level() == 0 && !Double.isFinite(real(MAX));
  }

  @Override
  double lastChange() {
    return real(SINCE);
  }

  @Override
  void beginAt(double time) {
    born = time;
    if (level() != 0) {
      setReal(SINCE, time);
    }
  }

  @Override
  int compareContents(Statistic other) {
    TimeAverage part = (TimeAverage) other;
    int order = super.compareContents(other);
    return order != 0
        ? order
        : Arrays.compare(new double[] {born, weight}, new double[] {part.born, part.weight});
  }

  @Override
  void close(double warmUp, double end) {
    setReal(START, warmUp);
    setReal(SINCE, end);
  }

  @Override
  boolean isAddition(String figure) {
    return figure.equals(name() + ".weightedMean");
  }

  @Override
  boolean isSum(String figure) {
    return figure.equals(name() + ".mean");
  }

  @Override
  Map<String, Object> figures() {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put(name() + ".mean", mean());
    figures.put(name() + ".meanOfEach", meanOfEach());
    figures.put(name() + ".max", max());
    figures.put(name() + ".weightedMean", weightedMean());
    return figures;
  }

  @Override
  public String toString() {
    return cells[PARTS] > 0 ? super.toString() : name() + " at " + level();
  }
}
