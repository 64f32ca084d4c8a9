package io.gtw.bench.chart;

import java.util.List;

/**
 * What one experiment found, and how.
 *
 * @param table a header and then rows, or nothing
 */
public record Section(
    String title,
    String method,
    List<Plot> plots,
    List<List<String>> table,
    List<String> findings) {
  public Section(String title, String method, List<Plot> plots, List<String> findings) {
    this(title, method, plots, List.of(), findings);
  }

  public static Section unmeasured(String title, String reason) {
    return new Section(title, "", List.of(), List.of("Not measured: " + reason));
  }

  /** The title, the table and the findings, for a terminal. */
  String text() {
    StringBuilder text = new StringBuilder(title).append('\n');
    for (List<String> row : table) {
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widthOf(column) - cell.length());
        text.append("  ").append(column == 0 ? cell + padding : padding + cell);
      }
      text.append('\n');
    }
    findings.forEach(finding -> text.append("  ").append(finding).append('\n'));
    return text.toString();
  }

  private int widthOf(int column) {
    return table.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}
