package io.gtw.bench.chart;

import io.gtw.sweep.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows of text, of which the first is the header. */
public record TextTable(List<List<String>> rows) {
  public static TextTable headed(Object... header) {
    return new TextTable(new ArrayList<>()).add(header);
  }

  /** Adds a row. A stream among the cells gives a cell for each of its elements. */
  public TextTable add(Object... cells) {
    rows.add(
        Stream.of(cells)
            .flatMap(cell -> cell instanceof Stream<?> several ? several : Stream.of(cell))
            .map(
                cell ->
                    cell instanceof Estimate mean ? Estimates.format(mean) : String.valueOf(cell))
            .toList());
    return this;
  }

  /** In aligned columns, for a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widthOf(column) - cell.length());
        text.append("  ").append(column == 0 ? cell + padding : padding + cell);
      }
      text.append('\n');
    }
    return text.toString();
  }

  private int widthOf(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}
