package io.gtw.bench.pools;

import io.gtw.Mode;
import io.gtw.Pool;
import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.Trial;
import io.gtw.bench.measure.Workload;
import io.gtw.models.phold.Phold;
import io.gtw.sweep.Estimate;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * What every experiment is given: the effort, and the models, of which the first is the main one.
 */
record Study(Effort effort, List<Workload> models, int skewWorkers) {
  static final double MIB = 1 << 20;
  static final String RATE = "million committed events a second";
  static final String FIXED_MEMORY = "fixed pools, MiB in all";

  static final Workload MEDIUM = medium(0.25);

  /** PHOLD with 16,384 events, and this share of the sends to a drawn LP. */
  static Workload medium(double remote) {
    return Workload.of(
        Phold.class,
        Map.of("lps", 1024.0, "eventsPerLp", 16.0, "remote", remote, "lookahead", 0.1));
  }

  Workload model() {
    return models.get(0);
  }

  /** A trial of each strategy at each of the values. */
  static <T> List<Trial> grid(
      Workload workload, List<T> values, BiFunction<Trial, T, Trial> setting) {
    return Arrays.stream(Pool.values())
        .flatMap(
            pool -> values.stream().map(value -> setting.apply(Trial.of(workload, pool), value)))
        .toList();
  }

  /** The most that a sequential run holds, over the model's own span of time. */
  static long sequentialPeak(Workload workload) {
    return workload.build().mode(Mode.SEQUENTIAL).run().peakMemoryBytes();
  }

  /** For plots that set the strategies against one another. */
  static Section comparing(String title, String method, List<Plot> plots) {
    return new Section(
        title, method, plots, plots.stream().flatMap(plot -> comparisons(plot).stream()).toList());
  }

  /** For a plot with a series for each strategy: the others over partitioned, at each end. */
  static List<String> comparisons(Plot plot) {
    SortedMap<Double, List<Double>> ours = Objects.requireNonNull(plot.series().get("partitioned"));
    return Stream.of(ours.firstKey(), ours.lastKey())
        .distinct()
        .map(x -> comparison(plot, x, Objects.requireNonNull(ours.get(x))))
        .toList();
  }

  private static String comparison(Plot plot, double x, List<Double> base) {
    String at = BigDecimal.valueOf(x).stripTrailingZeros().toPlainString();
    StringBuilder text =
        new StringBuilder(
            "%s (%s: %s): partitioned %s %s"
                .formatted(
                    plot.title(), plot.xLabel(), at, Estimates.meanText(base), plot.yLabel()));
    plot.series()
        .forEach(
            (strategy, points) -> {
              if (!strategy.equals("partitioned")) {
                Estimate ratio = Estimates.ofRatio(Objects.requireNonNull(points.get(x)), base);
                text.append("; %s %s times that".formatted(strategy, Estimates.format(ratio)));
                text.append(Math.abs(ratio.mean() - 1) <= ratio.halfWidth() ? " (a tie)" : "");
              }
            });
    return text.toString();
  }
}
