package io.gtw;

import io.gtw.internal.state.Scope;
import io.gtw.internal.state.Trail;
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

  /** Makes one whose level is 0. */
  public TimeAverage(String name) {
    super(name, PARTS + 1);
    setReal(MAX, Double.NEGATIVE_INFINITY);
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
    Scope scope = Scope.current();
    if (scope == null) {
      throw new IllegalStateException(
          "'%s' has no clock outside a handler: in finish(), use results.meanOf(it)"
              .formatted(name()));
    }
    return meanOver(scope.warmUp(), scope.now());
  }

  /** The mean divided by the number of parts merged: of busy servers, say, the utilisation. */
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
  void merge(Statistic part, double warmUp, double end) {
    TimeAverage ended = blank();
    System.arraycopy(part.cells, 0, ended.cells, 0, cells.length);
    ended.holdUntil(end, warmUp, null);
    setReal(AREA, real(AREA) + ended.real(AREA));
    setReal(MAX, Math.max(real(MAX), ended.real(MAX)));
    cells[PARTS]++;
  }

  @Override
  void close(double warmUp, double end) {
    setReal(START, warmUp);
    setReal(SINCE, end);
  }

  @Override
  Map<String, Object> figures() {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put(name() + ".mean", mean());
    figures.put(name() + ".meanOfEach", meanOfEach());
    figures.put(name() + ".max", max());
    return figures;
  }

  @Override
  public String toString() {
    return cells[PARTS] > 0 ? super.toString() : name() + " at " + level();
  }
}
