package io.gtw;

import java.util.function.IntBinaryOperator;

/** Which worker runs which LP. It affects speed and never results. */
public final class Partition {
  private interface Rule {
    int workerOf(int lp, int lps, int workers);
  }

  private final Rule rule;

  private Partition(Rule rule) {
    this.rule = rule;
  }

  /** Gives each worker one run of consecutive ids. */
  public static Partition block() {
    return new Partition((lp, lps, workers) -> (int) ((long) lp * workers / lps));
  }

  /** Deals the LPs out in turn. */
  public static Partition roundRobin() {
    return new Partition((lp, lps, workers) -> lp % workers);
  }

  /** Uses a function from an LP's id and the number of workers to a worker, counted from 0. */
  public static Partition of(IntBinaryOperator workerOf) {
    return new Partition((lp, lps, workers) -> workerOf.applyAsInt(lp, workers));
  }

  int[] owners(int lps, int workers) {
    int[] owners = new int[lps];
    for (int lp = 0; lp < lps && workers > 1; lp++) {
      int worker = rule.workerOf(lp, lps, workers);
      if (worker < 0 || worker >= workers) {
        throw new SimulationException(
            "the partition puts LP %s on worker %s, but the workers are 0 to %s"
                .formatted(lp, worker, workers - 1));
      }
      owners[lp] = worker;
    }
    return owners;
  }
}
