package io.gtw.bench.chart;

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
  public Plot(String name, String title, String xLabel, String yLabel) {
    this(name, title, xLabel, yLabel, new LinkedHashMap<>());
  }

  public void add(String label, double x, List<Double> samples) {
    series
        .computeIfAbsent(label, absent -> new TreeMap<>())
        .computeIfAbsent(x, absent -> new ArrayList<>())
        .addAll(samples);
  }
}
