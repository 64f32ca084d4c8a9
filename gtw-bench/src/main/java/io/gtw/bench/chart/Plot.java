package io.gtw.bench.chart;

import io.gtw.report.internal.page.Axis;
import io.gtw.report.internal.page.Chart;
import io.gtw.report.internal.page.Trace;
import io.gtw.sweep.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Samples of one quantity against another, in named series.
 *
 * @param name fit for a file's name
 * @param series the samples at each x, which is more than 0
 */
public record Plot(
    String name,
    String title,
    String xLabel,
    String yLabel,
    Map<String, SortedMap<Double, List<Double>>> series) {
  static final List<String> COLUMNS = List.of("plot", "series", "xLabel", "x", "yLabel", "y");

  public Plot(String name, String title, String xLabel, String yLabel) {
    this(name, title, xLabel, yLabel, new LinkedHashMap<>());
  }

  public void add(String label, double x, List<Double> samples) {
    series
        .computeIfAbsent(label, absent -> new TreeMap<>())
        .computeIfAbsent(x, absent -> new ArrayList<>())
        .addAll(samples);
  }

  /** A row for each sample, under {@link #COLUMNS}. */
  List<List<Object>> csvRows() {
    List<List<Object>> rows = new ArrayList<>();
    for (var each : series.entrySet()) {
      for (var point : each.getValue().entrySet()) {
        for (double y : point.getValue()) {
          rows.add(List.of(name, each.getKey(), xLabel, point.getKey(), yLabel, y));
        }
      }
    }
    return rows;
  }

  /** Means with their 95% intervals, x on a scale of doublings and y from 0. */
  public Chart chart() {
    List<Trace> traces = new ArrayList<>();
    series.forEach(
        (label, points) -> {
          Trace trace = new Trace(label);
          points.forEach(
              (x, samples) -> {
                Estimate y = Estimates.of(samples);
                trace.add(x, y.mean(), y.halfWidth());
              });
          traces.add(trace);
        });
    Axis x = new Axis(xLabel, Axis.Scale.DOUBLINGS);
    return new Chart(Chart.Kind.ESTIMATES, title, x, Axis.fromZero(yLabel), traces);
  }
}
