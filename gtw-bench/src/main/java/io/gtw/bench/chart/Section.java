package io.gtw.bench.chart;

import java.util.List;
import java.util.stream.Stream;

/** What one experiment found, and how. */
public record Section(
    String title, String method, List<Plot> plots, List<TextTable> tables, List<String> findings) {
  public Section(String title, String method, List<Plot> plots, TextTable... tables) {
    this(title, method, plots, List.of(tables), List.of());
  }

  public static Section unmeasured(String title, String reason) {
    return new Section(title, "", List.of()).noting(List.of("Not measured: " + reason));
  }

  /** The same, with more findings. */
  public Section noting(List<String> more) {
    List<String> all = Stream.concat(findings.stream(), more.stream()).toList();
    return new Section(title, method, plots, tables, all);
  }
}
