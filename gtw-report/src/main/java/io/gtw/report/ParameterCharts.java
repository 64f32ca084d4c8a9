package io.gtw.report;

import static io.gtw.loader.internal.text.Format.count;

import io.gtw.loader.internal.text.ValueParser;
import io.gtw.report.internal.page.Axis;
import io.gtw.report.internal.page.Chart;
import io.gtw.report.internal.page.Page;
import io.gtw.report.internal.page.Text;
import io.gtw.report.internal.page.Trace;
import io.gtw.sweep.Estimate;
import io.gtw.sweep.Point;
import io.gtw.sweep.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A sweep's results against one parameter, with a line for each setting of the others. To average
 * over those would widen the intervals with differences that are not chance.
 */
final class ParameterCharts {
  /** As many as there are colours. */
  private static final int MOST_LINES = 8;

  private static final int MOST_VALUES = 64;

  private final String parameter;

  /** In rising order if they are numbers, and else as they were given. */
  private final List<String> values;

  private final boolean numeric;

  /** By the other parameters' values, and then by this one's. */
  private final Map<Map<String, String>, Map<String, Point>> lines = new LinkedHashMap<>();

  ParameterCharts(Table sweep, String parameter) {
    this.parameter = parameter;
    List<String> given = new ArrayList<>();
    for (Point point : sweep.points()) {
      Map<String, String> others = new LinkedHashMap<>(point.values());
      String value = String.valueOf(others.remove(parameter));
      given.add(value);
      lines.computeIfAbsent(others, absent -> new LinkedHashMap<>()).put(value, point);
    }
    values = new ArrayList<>(given.stream().distinct().toList());
    numeric = values.stream().allMatch(value -> Double.isFinite(numberIn(value)));
    if (numeric) {
      values.sort(Comparator.comparingDouble(ParameterCharts::numberIn));
    }
  }

  boolean varies() {
    return values.size() > 1;
  }

  void addTo(Page page, List<String> results) {
    page.heading("Against " + Text.clipped(parameter));
    if (lines.size() > MOST_LINES) {
      page.paragraph(
          "The lines are %s of the %s settings of the other parameters, evenly spread."
              .formatted(MOST_LINES, count(lines.size())));
    }
    if (values.size() > MOST_VALUES) {
      page.paragraph(
          "The marks are at %s of the %s values, evenly spread."
              .formatted(MOST_VALUES, count(values.size())));
    }
    results.forEach(result -> page.chart(chart(result)));
  }

  private Chart chart(String result) {
    List<String> shown = Chart.spread(MOST_VALUES, values);
    List<Trace> traces = new ArrayList<>();
    for (var line : Chart.spread(MOST_LINES, List.copyOf(lines.entrySet()))) {
      Trace trace =
          new Trace(line.getKey().isEmpty() ? result : new Point(line.getKey(), List.of()).label());
      for (int place = 0; place < shown.size(); place++) {
        Point point = line.getValue().get(shown.get(place));
        Estimate y = point == null ? Estimate.of() : point.estimate(result);
        trace.add(numeric ? numberIn(shown.get(place)) : place, y.mean(), y.halfWidth());
      }
      traces.add(trace);
    }
    return new Chart(Chart.Kind.ESTIMATES, result, axis(shown), Axis.fitted("mean"), traces);
  }

  /** Values such as 1, 10, 100 would crowd into one corner of an even scale. */
  private Axis axis(List<String> shown) {
    if (!numeric) {
      return Axis.named(parameter, shown);
    }
    double least = numberIn(shown.get(0));
    double middle = numberIn(shown.get((shown.size() - 1) / 2));
    double most = numberIn(shown.get(shown.size() - 1));
    boolean crowded = shown.size() > 2 && least > 0 && most >= 16 * least && most >= 4 * middle;
    return new Axis(parameter, crowded ? Axis.Scale.DOUBLINGS : Axis.Scale.FITTED);
  }

  private static double numberIn(String value) {
    try {
      return ValueParser.number(value);
    } catch (IllegalArgumentException notANumber) {
      return Double.NaN;
    }
  }
}
