package io.gtw;

import io.gtw.internal.state.Scope;
import java.util.Map;

/** Counts what happens from the warm-up on. The results list the sum over LPs, under its name. */
public final class Counter extends Statistic {
  /** Makes a counter at 0. */
  public Counter(String name) {
    super(name, 1);
  }

  /** Adds one. */
  public void increment() {
    add(1);
  }

  /** Adds an amount, which may be negative. */
  public void add(long amount) {
    Scope scope = Scope.current();
    if (!isWarmingUp(scope)) {
      keep(trailOf(scope), 1);
      cells[0] = Math.addExact(cells[0], amount);
      if (mergedInto(scope) instanceof Counter total) {
        total.add(amount);
      }
    }
  }

  /** The sum so far. */
  public long count() {
    return cells[0];
  }

  @Override
  boolean isBlank() {
    return count() == 0;
  }

  @Override
  Counter blank() {
    return new Counter(name());
  }

  @Override
  void merge(Statistic part, double warmUp, double end) {
    cells[0] = Math.addExact(cells[0], part.cells[0]);
  }

  @Override
  boolean isSum(String figure) {
    return true;
  }

  @Override
  Map<String, Object> figures() {
    return Map.of(name(), count());
  }
}
