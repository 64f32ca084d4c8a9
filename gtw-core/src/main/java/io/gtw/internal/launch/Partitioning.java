package io.gtw.internal.launch;

import io.gtw.internal.base.Failure;
import io.gtw.internal.partition.Partitioner;
import io.gtw.internal.partition.Traffic;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A rule for which worker each LP starts on. */
public interface Partitioning {
  Partitioning BLOCK = (options, binding) -> workers -> blocks(options.lpCount, workers);

  /** Links are asked for at each use, and so take no memory between uses. */
  Partitioning GRAPH =
      (options, binding) -> workers -> split(TrafficForecast.declared(options), workers);

  /**
   * Gives the worker of each LP for any number of workers above 1, which a run may change as it
   * goes. A pilot run is made here and now.
   */
  IntFunction<int[]> plan(Options options, Binding binding);

  static Partitioning by(IntBinaryOperator workerOf) {
    return (options, binding) -> workers -> each(options.lpCount, workers, workerOf);
  }

  /** Goes by a pilot run, whose measurements a file may keep. */
  static Partitioning profiled(@Nullable Path file) {
    return (options, binding) -> {
      Traffic traffic =
          file == null
              ? PilotRun.measure(options, binding)
              : TrafficForecast.kept(options, binding, file);
      return workers -> split(traffic, workers);
    };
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
        throw new Failure(
            "the partition puts LP %s on worker %s, but the workers are 0 to %s"
                .formatted(lp, worker, workers - 1));
      }
      owners[lp] = worker;
    }
    return owners;
  }
}
