package io.gtw.sweep;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.gtw.sweep.internal.text.Cells;
import io.gtw.sweep.internal.text.Figures;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A table as CSV, one row a run. Its bytes are the same on every JDK and in every locale. */
final class CsvRows {
  private static final List<String> OWN_COLUMNS = List.of("replication", "seed", "digest");
  private static final String FAILURE = "failure";

  private CsvRows() {}

  static void print(Table table, Writer out) throws IOException {
    List<String> results = table.results().map(Map.Entry::getKey).distinct().toList();
    boolean anyFailed = table.failures() > 0;
    CsvWriter rows = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    rows.writeRecord(
        header(table.parameters(), results, anyFailed).stream().map(Cells::inert).toList());
    for (Point point : table.points()) {
      for (Replication run : point.replications()) {
        List<String> row = new ArrayList<>(point.values().values());
        row.addAll(List.of(text(run.number()), text(run.seed()), run.digest()));
        results.forEach(name -> row.add(text(run.results().get(name))));
        if (anyFailed) {
          row.add(text(run.failure()));
        }
        rows.writeRecord(row.stream().map(Cells::inert).toList());
      }
    }
    rows.flush();
  }

  private static List<String> header(List<String> varied, List<String> results, boolean anyFailed) {
    Set<String> taken = new LinkedHashSet<>(OWN_COLUMNS);
    taken.add(FAILURE);
    List<String> header = new ArrayList<>();
    varied.forEach(name -> header.add(claim(name, "parameter.", taken)));
    header.addAll(OWN_COLUMNS);
    results.forEach(name -> header.add(claim(name, "result.", taken)));
    if (anyFailed) {
      header.add(FAILURE);
    }
    return header;
  }

  private static String claim(String name, String prefix, Set<String> taken) {
    return taken.add(name) ? name : claim(prefix + name, prefix, taken);
  }

  private static String text(@Nullable Object value) {
    if (value instanceof List<?> series) {
      return series.stream().map(CsvRows::text).collect(joining(",", "[", "]"));
    }
    return value instanceof Double number && !number.isNaN()
        ? Figures.exact(number)
        : Objects.toString(value, "");
  }
}
