package io.gtw.bench.chart;

import io.gtw.sweep.internal.text.Cells;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Tables as CSV. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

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
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
      printer.printRecord(header);
      for (List<Object> row : rows) {
        printer.printRecord(
            row.stream().map(cell -> cell instanceof String words ? Cells.inert(words) : cell));
      }
    }
    return text.toString();
  }
}
