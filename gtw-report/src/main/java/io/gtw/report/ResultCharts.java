package io.gtw.report;

import io.gtw.Histogram;
import io.gtw.Results;
import io.gtw.Series;
import io.gtw.Statistic;
import io.gtw.loader.internal.text.Format;
import io.gtw.report.internal.page.Axis;
import io.gtw.report.internal.page.Chart;
import io.gtw.report.internal.page.Page;
import io.gtw.report.internal.page.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The model's own figures: a chart for each histogram and series, and a table of all. */
final class ResultCharts {
  private static final int MOST_CHARTS = 48;
  private static final int MOST_ROWS = 500;
  private static final int MOST_BINS = 48;

  /** A longer series is cut into this many stretches, and each keeps its two extremes. */
  private static final int MOST_STRETCHES = 512;

  private ResultCharts() {}

  static void addTo(Page page, Results results) {
    Map<String, Object> figures = results.asMap();
    if (figures.isEmpty()) {
      return;
    }
    page.heading("Results");
    List<Statistic> drawn =
        results.statistics().stream()
            .filter(it -> it instanceof Series || (it instanceof Histogram h && h.count() > 0))
            .toList();
    for (Statistic statistic : page.first(MOST_CHARTS, drawn, "histograms and series")) {
      page.chart(statistic instanceof Series series ? of(series) : of((Histogram) statistic));
    }
    List<String> names = page.first(MOST_ROWS, List.copyOf(figures.keySet()), "results");
    int columns = names.stream().anyMatch(name -> results.meaning(name).isPresent()) ? 3 : 2;
    List<List<String>> rows = new ArrayList<>();
    for (String name : names) {
      String value = written(figures.getOrDefault(name, ""), results.roundingOf(name));
      rows.add(List.of(name, value, results.meaning(name).orElse("")).subList(0, columns));
    }
    page.table(List.of("result", "value", "meaning").subList(0, columns), rows);
  }

  private static String written(Object value, double rounding) {
    return value instanceof List<?> samples
        ? Format.count(samples.size(), "sample")
        : Format.result(value, rounding);
  }

  static Chart of(Series series) {
    List<Double> values = series.values();
    Trace trace = new Trace(series.name());
    int stretch =
        values.size() <= 2 * MOST_STRETCHES ? 1 : (values.size() - 1) / MOST_STRETCHES + 1;
    for (int from = 0; from < values.size(); from += stretch) {
      int low = from;
      int high = from;
      for (int i = from; i < Math.min(from + stretch, values.size()); i++) {
        low = values.get(i) < values.get(low) ? i : low;
        high = values.get(i) > values.get(high) ? i : high;
      }
      IntStream.of(low, high)
          .sorted()
          .distinct()
          .forEach(i -> trace.add(series.time(i), values.get(i)));
    }
    return new Chart(
        Chart.Kind.LINES, series.name(), Axis.fitted("simulated time"), Axis.fromZero(""), trace);
  }

  /**
   * Bins are a power of two wide, and no narrower than the widest bucket. So each holds a whole
   * number of buckets, and a smooth distribution does not come out as a comb.
   */
  static Chart of(Histogram histogram) {
    double top = topOf(histogram);
    Map<Double, Long> buckets = histogram.buckets().headMap(top, true);
    double farthest = Math.max(Math.abs(histogram.min()), Math.abs(top));
    double span = top / MOST_BINS - histogram.min() / MOST_BINS;
    int power = Math.max(Math.getExponent(span) + 1, Math.getExponent(farthest) - 6);
    boolean whole = buckets.keySet().stream().allMatch(value -> value == Math.rint(value));
    double width = Math.scalb(1.0, whole ? Math.max(0, power) : power);
    // A whole number stands in the middle of its bar.
    double shift = whole && width == 1 ? 0.5 : 0;

    Map<Double, Long> bins = new TreeMap<>();
    buckets.forEach((value, count) -> bins.merge(Math.floor(value / width), count, Long::sum));
    Trace trace = new Trace("observations");
    bins.forEach((bin, count) -> trace.add(bin * width - shift, count, (bin + 1) * width - shift));
    long beyond = histogram.count() - bins.values().stream().mapToLong(Long::longValue).sum();
    String tail = "%s above %s not drawn".formatted(Format.count(beyond), Format.number(top));
    Axis values = Axis.fitted(beyond == 0 ? "value" : "value; " + tail);
    return new Chart(
        Chart.Kind.HISTOGRAM, histogram.name(), values, Axis.fromZero("observations"), trace);
  }

  /** A long tail would squeeze nearly all observations into a few bars. */
  private static double topOf(Histogram histogram) {
    double body = histogram.quantile(0.995) - histogram.min();
    boolean longTail = body > 0 && body < (histogram.max() - histogram.min()) / 3;
    return longTail ? histogram.quantile(0.995) : histogram.max();
  }
}
