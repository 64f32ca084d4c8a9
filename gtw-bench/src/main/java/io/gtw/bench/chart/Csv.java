package io.gtw.bench.chart;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The samples behind plots, one in each row. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setHeader("plot", "series", "xLabel", "x", "yLabel", "y")
          .setRecordSeparator('\n')
          .get();

  private Csv() {}

  public static String of(List<Plot> plots) throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter rows = new CSVPrinter(text, FORMAT)) {
      for (Plot plot : plots) {
        for (Map.Entry<String, SortedMap<Double, List<Double>>> series : plot.series().entrySet()) {
          for (Map.Entry<Double, List<Double>> point : series.getValue().entrySet()) {
            for (double y : point.getValue()) {
              rows.printRecord(
                  inert(plot.name()),
                  inert(series.getKey()),
                  inert(plot.xLabel()),
                  point.getKey(),
                  inert(plot.yLabel()),
                  y);
            }
          }
        }
      }
    }
    return text.toString();
  }

  /** Keeps a spreadsheet from taking text for a formula. */
  private static String inert(String text) {
    return text.matches("(?s)[=+@\\t\\r-].*") ? "'" + text : text;
  }
}
