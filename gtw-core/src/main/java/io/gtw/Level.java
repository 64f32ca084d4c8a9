package io.gtw;

import io.gtw.internal.state.Scope;
import io.gtw.internal.state.Trail;
import org.jspecify.annotations.Nullable;

/**
 * A quantity that holds its value between changes, such as the length of a queue. The time that it
 * held a value is accounted for at the next change, so it needs no events of its own.
 */
abstract sealed class Level extends Statistic permits TimeAverage, Series {
  static final int LEVEL = 0;

  Level(String name, int cellCount) {
    super(name, cellCount);
  }

  /** Sets the level, to a finite number, from now on. It starts at 0. */
  public void set(double level) {
    requireFinite(level);
    Scope scope = Scope.current();
    if (scope != null) {
      holdUntil(scope.now(), scope.warmUp(), scope.trail());
    }
    setReal(LEVEL, level);
  }

  /** Raises the level, or with a negative amount lowers it. */
  public void add(double amount) {
    set(level() + amount);
  }

  /** The present level. That of a total is 0, since all of its parts have ended. */
  public double level() {
    return real(LEVEL);
  }

  /** Accounts for the present level up to a time, and records the level's cell on the trail. */
  abstract void holdUntil(double time, double warmUp, @Nullable Trail trail);
}
