package io.gtw.bench.pools;

import io.gtw.Pool;
import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.chart.TextTable;
import io.gtw.loader.internal.text.KebabCase;
import io.gtw.sweep.Estimate;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Tables that set measurements against a baseline, with a verdict on each ratio. */
final class Comparisons {
  static final String KEY =
      "A ratio is a tie if its whole interval lies within 5% of 1. Otherwise it is higher or lower if its interval excludes 1, and inconclusive if not.";

  private static final double TIE_MARGIN = 0.05;
  private static final String BASELINE = KebabCase.of(Pool.PARTITIONED);

  private Comparisons() {}

  /** The headers above {@link #cells}. */
  static Stream<String> columns(String measured, String baseline) {
    return Stream.of(measured, baseline, "ratio", "verdict");
  }

  /** For samples that were taken in pairs. One pair has no interval, and so decides nothing. */
  static Stream<Object> cells(List<Double> samples, List<Double> baseline) {
    Estimate ratio = Estimates.ofRatio(samples, baseline);
    double margin = samples.size() > 1 ? ratio.halfWidth() : Double.POSITIVE_INFINITY;
    String verdict = verdict(ratio.mean() - 1, margin);
    return Stream.of(Estimates.of(samples), Estimates.of(baseline), ratio, verdict);
  }

  private static String verdict(double excess, double margin) {
    if (Math.abs(excess) + margin <= TIE_MARGIN) {
      return "tie";
    }
    if (Math.abs(excess) > margin) {
      return excess > 0 ? "higher" : "lower";
    }
    return "inconclusive";
  }

  /** For plots with a series for each strategy: the others over partitioned pools, at each x. */
  static Section section(String title, String method, List<Plot> plots) {
    List<TextTable> tables = plots.stream().map(Comparisons::tableOf).toList();
    return new Section(title, method, plots, tables, List.of());
  }

  private static TextTable tableOf(Plot plot) {
    TextTable table =
        TextTable.headed(plot.title(), plot.xLabel(), columns(plot.yLabel(), BASELINE));
    SortedMap<Double, List<Double>> baseline = Objects.requireNonNull(plot.series().get(BASELINE));
    for (var series : plot.series().entrySet()) {
      for (var point : series.getValue().entrySet()) {
        if (!series.getKey().equals(BASELINE)) {
          String x = BigDecimal.valueOf(point.getKey()).stripTrailingZeros().toPlainString();
          List<Double> base = Objects.requireNonNull(baseline.get(point.getKey()));
          table.add(series.getKey(), x, cells(point.getValue(), base));
        }
      }
    }
    return table;
  }
}
