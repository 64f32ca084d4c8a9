package io.gtw;

/**
 * Where a model says which LPs talk to each other, for {@linkplain Simulation#links placement}.
 * These are hints: an LP may still send to any other. Amounts are relative, in any unit.
 */
public interface Links {
  /** Expects this much traffic from one LP to another, besides what was added before. */
  void add(int from, int to, double traffic);

  /** Expects an LP to need this much of a worker's time. An LP that is not named has load 1. */
  void load(int lp, double load);
}
