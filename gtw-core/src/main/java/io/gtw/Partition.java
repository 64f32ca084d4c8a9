package io.gtw;

import io.gtw.internal.launch.Partitioning;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntBinaryOperator;

/**
 * Which worker each LP starts on. It affects speed and never results. A run on one worker has
 * nothing to place: it asks for no links, runs no pilot and touches no file.
 */
public final class Partition {
  final Partitioning rule;

  private Partition(Partitioning rule) {
    this.rule = rule;
  }

  /** Gives each worker one run of consecutive ids. */
  public static Partition block() {
    return new Partition(Partitioning.BLOCK);
  }

  /** Deals the LPs out in turn. */
  public static Partition roundRobin() {
    return of((lp, workers) -> lp % workers);
  }

  /** Uses a function from an LP's id and the number of workers to a worker, counted from 0. */
  public static Partition of(IntBinaryOperator workerOf) {
    return new Partition(Partitioning.by(Objects.requireNonNull(workerOf)));
  }

  /**
   * Evens out the load and keeps traffic within workers, going by the model's {@linkplain
   * Simulation#links links} and its pairs with a lookahead. With neither, it is {@link #block}.
   */
  public static Partition graph() {
    return new Partition(Partitioning.GRAPH);
  }

  /**
   * Like {@link #graph}, but goes by the traffic and load of a short pilot run, which writes no
   * output and runs no commit action. The model's factory makes each LP once more for it.
   */
  public static Partition profile() {
    return new Partition(Partitioning.profiled(null));
  }

  /**
   * Like {@link #profile()}, but reads the measurements from a file if it exists, and otherwise
   * saves them there. One file serves any number of workers. The run throws an {@link
   * InputException} if the file is no profile, is of another number of LPs, or cannot be written.
   */
  public static Partition profile(Path file) {
    return new Partition(Partitioning.profiled(Objects.requireNonNull(file)));
  }
}
