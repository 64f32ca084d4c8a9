package io.gtw.bench.pools;

import io.gtw.Mode;
import io.gtw.Pool;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.Trial;
import io.gtw.bench.measure.Workload;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * What every experiment is given: the effort, and the models, of which the first is the main one.
 */
record Study(Effort effort, Map<String, Workload> models, int skewWorkers) {
  static final double MIB = 1 << 20;
  static final String RATE = "million committed events a second";
  static final String FIXED_MEMORY = "fixed pools, MiB in all";

  static final Workload MEDIUM = medium(0.25);

  /** PHOLD with 16,384 events, and this share of the sends to a drawn LP. */
  static Workload medium(double remote) {
    return Workload.parse("phold --lps 1024 --events-per-lp 16 --lookahead 0.1 --remote " + remote);
  }

  Workload model() {
    return models.values().iterator().next();
  }

  static List<Trial> everyStrategy(Workload workload) {
    return Stream.of(Pool.values()).map(pool -> Trial.of(workload, pool)).toList();
  }

  /** A trial of each strategy at each of the values. */
  static <T> List<Trial> grid(
      Workload workload, List<T> values, BiFunction<Trial, T, Trial> setting) {
    return everyStrategy(workload).stream()
        .flatMap(trial -> values.stream().map(value -> setting.apply(trial, value)))
        .toList();
  }

  /** The most that a sequential run holds, over the model's own span of time. */
  static long sequentialPeak(Workload workload) {
    return workload.simulation().mode(Mode.SEQUENTIAL).run().peakMemoryBytes();
  }
}
