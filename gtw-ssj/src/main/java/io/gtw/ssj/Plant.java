package io.gtw.ssj;

import io.gtw.Run;
import java.util.Locale;

/**
 * A ring of workshops. A lorry takes each finished job to the workshop's inspector, who passes it
 * or sends it on to the next workshop for more work.
 */
public final class Plant {
  static final int WORKSHOPS = 8;

  /** A lorry takes this long, and an exponential time of mean 1 more. */
  static final double LEAST_DRIVE = 2;

  static final double REWORK_CHANCE = 0.5;
  static final double REWORK_DELAY = 2;

  /** The mean time of one stay in a workshop, and from a job's order to its passing. */
  record Figures(double stay, double leadTime) {}

  private Plant() {}

  /** Prints the figures of the plant as one SSJ model, and as sub-models on one and two workers. */
  public static void main(String[] arguments) {
    double end = 100_000;
    print("one SSJ model", SsjPlant.run(1, end));
    for (int workers = 1; workers <= 2; workers++) {
      Run run = ParallelPlant.build().workers(workers).runUntil(end);
      print("sub-models, workers " + workers, ParallelPlant.figuresOf(run));
    }
  }

  private static void print(String way, Figures figures) {
    System.out.printf(
        Locale.ROOT, "%-22s stay %.6f, lead time %.6f%n", way, figures.stay(), figures.leadTime());
  }
}
