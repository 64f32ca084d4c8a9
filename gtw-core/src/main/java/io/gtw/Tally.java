package io.gtw;

import io.gtw.internal.state.Scope;

/**
 * The count, mean, deviation and range of observations, such as waiting times, from the warm-up on.
 * Its total is that of all LPs' observations together.
 */
public final class Tally extends Moments {
  /** Makes a tally with no observations. */
  public Tally(String name) {
    super(name);
  }

  /** Observes a finite number. */
  public void add(double value) {
    requireFinite(value);
    Scope scope = Scope.current();
    if (!isWarmingUp(scope)) {
      observe(value, trailOf(scope));
      if (mergedInto(scope) instanceof Tally total) {
        total.add(value);
      }
    }
  }

  @Override
  Tally blank() {
    return new Tally(name());
  }
}
