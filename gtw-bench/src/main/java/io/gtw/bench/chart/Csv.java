package io.gtw.bench.chart;

import io.gtw.sweep.internal.CsvPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Tables as CSV. */
public final class Csv {
  private Csv() {}

  /** The samples behind plots, one in each row. */
  public static String of(List<Plot> plots) throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    for (Plot plot : plots) {
      for (Map.Entry<String, SortedMap<Double, List<Double>>> series : plot.series().entrySet()) {
        for (Map.Entry<Double, List<Double>> point : series.getValue().entrySet()) {
          for (double y : point.getValue()) {
            rows.add(
                List.of(
                    plot.name(), series.getKey(), plot.xLabel(), point.getKey(), plot.yLabel(), y));
          }
        }
      }
    }
    return of(List.of("plot", "series", "xLabel", "x", "yLabel", "y"), rows);
  }

  public static String of(List<String> header, List<List<Object>> rows) throws IOException {
    StringWriter text = new StringWriter();
    CsvPrinter printer = new CsvPrinter(text);
    printer.row(header);
    rows.forEach(printer::row);
    printer.flush();
    return text.toString();
  }
}
