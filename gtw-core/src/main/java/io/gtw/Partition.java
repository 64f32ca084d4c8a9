package io.gtw;

import io.gtw.internal.partition.Partitioner;
import io.gtw.internal.partition.Traffic;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;

/**
 * Which worker each LP starts on. It affects speed and never results. A run on one worker has
 * nothing to place: it asks for no links, runs no pilot and touches no file.
 */
public final class Partition {
  private interface Rule {
    IntFunction<int[]> plan(Simulation simulation);
  }

  private final Rule rule;

  private Partition(Rule rule) {
    this.rule = rule;
  }

  /** Gives each worker one run of consecutive ids. */
  public static Partition block() {
    return new Partition(simulation -> workers -> blocks(simulation.lpCount, workers));
  }

  /** Deals the LPs out in turn. */
  public static Partition roundRobin() {
    return of((lp, workers) -> lp % workers);
  }

  /** Uses a function from an LP's id and the number of workers to a worker, counted from 0. */
  public static Partition of(IntBinaryOperator workerOf) {
    Objects.requireNonNull(workerOf);
    return new Partition(simulation -> workers -> each(simulation.lpCount, workers, workerOf));
  }

  /**
   * Evens out the load and keeps traffic within workers, going by the model's {@linkplain
   * Simulation#links links} and its pairs with a lookahead. With neither, it is {@link #block}.
   */
  public static Partition graph() {
    return new Partition(simulation -> workers -> split(Forecast.declared(simulation), workers));
  }

  /**
   * Like {@link #graph}, but goes by the traffic and load of a short pilot run, which writes no
   * output and runs no commit action. The model's factory makes each LP once more for it.
   */
  public static Partition profile() {
    return new Partition(simulation -> splitting(Forecast.measured(simulation)));
  }

  /**
   * Like {@link #profile()}, but reads the measurements from a file if it exists, and otherwise
   * saves them there. One file serves any number of workers. The run throws an {@link
   * InputException} if the file is no profile, is of another number of LPs, or cannot be written.
   */
  public static Partition profile(Path file) {
    Objects.requireNonNull(file);
    return new Partition(simulation -> splitting(Forecast.kept(simulation, file)));
  }

  /**
   * Gives the worker of each LP for any number of workers up to the most, which a run may change as
   * it goes. A pilot is run here and now. Links are asked for at each use, and so take no memory
   * between uses.
   */
  IntFunction<int[]> plan(Simulation simulation, int mostWorkers) {
    IntFunction<int[]> alone = workers -> new int[simulation.lpCount];
    IntFunction<int[]> shared = mostWorkers == 1 ? alone : rule.plan(simulation);
    return workers -> (workers == 1 ? alone : shared).apply(workers);
  }

  private static IntFunction<int[]> splitting(Traffic traffic) {
    return workers -> split(traffic, workers);
  }

  private static int[] split(Traffic traffic, int workers) {
    return traffic.isBlank() ? blocks(traffic.lps(), workers) : Partitioner.split(traffic, workers);
  }

  private static int[] blocks(int lps, int workers) {
    int[] owners = new int[lps];
    for (int lp = 0; lp < lps; lp++) {
      owners[lp] = (int) ((long) lp * workers / lps);
    }
    return owners;
  }

  private static int[] each(int lps, int workers, IntBinaryOperator workerOf) {
    int[] owners = new int[lps];
    for (int lp = 0; lp < lps; lp++) {
      int worker = workerOf.applyAsInt(lp, workers);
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
