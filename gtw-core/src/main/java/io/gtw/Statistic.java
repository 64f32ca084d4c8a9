package io.gtw;

import io.gtw.internal.state.Logged;
import io.gtw.internal.state.Measurement;
import io.gtw.internal.state.Scope;
import io.gtw.internal.state.Trail;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A measurement that an LP keeps anywhere in its state, and that rolls back with it. When the LP
 * ends, just before its {@code finish}, each is merged into the total of its name in the {@link
 * Results}. The order of merging is fixed, so a total has the same bits on any number of workers.
 * One that leaves the state before then still counts.
 */
public abstract sealed class Statistic implements Measurement permits Counter, Moments, Level {
  /** Numbers that change are kept here and not in fields, since the trail restores only cells. */
  @Logged final long[] cells;

  private final String name;

  Statistic(String name, int cellCount) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("a statistic needs a name");
    }
    this.name = name;
    cells = new long[cellCount];
    Scope scope = Scope.current();
    if (scope != null) {
      scope.made(this);
    } else {
      Finishing.noteMade(this);
    }
  }

  /** The name under which it is merged and listed. */
  public final String name() {
    return name;
  }

  /** A new statistic of this name, kind and settings. */
  abstract Statistic blank();

  /** Adds to this total a part of the same kind, whose LP ended at a time. */
  abstract void merge(Statistic part, double warmUp, double end);

  /** Whether nothing has been observed. */
  abstract boolean isBlank();

  /** The end to give {@link #merge} for a part that has left its LP's state, or a total of such. */
  double lastChange() {
    return 0;
  }

  /** Takes the time at which the LP that it was made for starts. */
  void beginAt(double time) {}

  /** Orders parts of one kind by all that can affect a total. */
  int compareContents(Statistic other) {
    return Arrays.compare(cells, other.cells);
  }

  /** Tells this total how far the run went, which may be beyond the end of all its parts. */
  void close(double warmUp, double end) {}

  /** What the results list, under names that do not depend on what was observed. */
  abstract Map<String, Object> figures();

  /** Whether one of its figures is 0 if there are no parts. */
  boolean isSum(String figure) {
    return false;
  }

  /** Whether release 0.1.0 lacked one of its figures, whose name a model's result may then have. */
  boolean isAddition(String figure) {
    return false;
  }

  /** How far one of its figures may be from the true one. */
  double roundingOf(String figure) {
    return 0;
  }

  /** The kind and its settings, in words. */
  String kind() {
    return getClass().getSimpleName();
  }

  boolean isLike(Statistic other) {
    return getClass() == other.getClass();
  }

  /** Outside a handler and {@code finish} there is no clock, and so no warm-up. */
  final boolean isWarmingUp(@Nullable Scope scope) {
    return scope != null ? scope.now() < scope.warmUp() : Finishing.ignores(this);
  }

  /** In {@code finish}, the total that this has been merged into already; otherwise null. */
  final @Nullable Statistic mergedInto(@Nullable Scope scope) {
    return scope != null ? null : Finishing.totalOf(this);
  }

  static @Nullable Trail trailOf(@Nullable Scope scope) {
    return scope == null ? null : scope.trail();
  }

  /** Records the first cells, which may then be written. */
  final void keep(@Nullable Trail trail, int count) {
    if (trail != null) {
      trail.keep(cells, 0, count);
    }
  }

  final double real(int cell) {
    return Double.longBitsToDouble(cells[cell]);
  }

  /** Not the raw bits: CPUs differ in the NaN that an overflow leads to. */
  final void setReal(int cell, double value) {
    cells[cell] = Double.doubleToLongBits(value);
  }

  final void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the statistic '" + name + "' takes finite numbers, not " + value);
    }
  }

  @Override
  public String toString() {
    return figures().toString();
  }
}
