package io.gtw.models.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.gtw.InputException;
import io.gtw.models.internal.TextFile;
import io.gtw.models.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A CSV file as a spreadsheet may have saved it. The caller knows its header by sight, and that
 * settles both the separator and where the titles end, with no guessing.
 *
 * @param rows those below the header, but for blank ones and repeats of the header
 */
public record Table(Row header, List<Row> rows, char separator) {
  /** The largest file. */
  public static final long MAX_BYTES = 64L << 20;

  /** The header is among this many first lines. */
  public static final int HEADER_WITHIN = 100;

  private static final char[] SEPARATORS = {',', ';', '\t', '|'};

  /** No text file holds this. As a last row it goes missing if a quote is left open. */
  private static final String LAST_ROW = "\0end";

  /**
   * Reads a table.
   *
   * @param wanted what the header looks like, to follow "expected" in a message
   * @throws InputException naming the file and line, if it is no such table or passes a limit
   */
  public static Table read(Path path, Predicate<Row> isHeader, String wanted) {
    var file = new TextFile(path, MAX_BYTES);
    List<String> lines = new ArrayList<>();
    List<Table> found = new ArrayList<>();
    file.forEachLine(
        line -> {
          lines.add(line);
          if (found.isEmpty() && lines.size() > HEADER_WITHIN) {
            throw noHeader(file, wanted);
          } else if (found.isEmpty()) {
            headedBy(file, line, isHeader).ifPresent(found::add);
          }
        });
    if (found.isEmpty()) {
      throw noHeader(file, wanted);
    }
    return below(found.get(0).header(), lines, found.get(0).separator());
  }

  /** A table of no rows, if the line being read is a header. */
  private static Optional<Table> headedBy(TextFile file, String line, Predicate<Row> isHeader) {
    for (char separator : SEPARATORS) {
      List<Row> rows = new ArrayList<>();
      parse(file, line, file.line(), separator, rows);
      if (!rows.isEmpty() && isHeader.test(rows.get(0))) {
        return Optional.of(new Table(rows.get(0), List.of(), separator));
      }
    }
    return Optional.empty();
  }

  private static InputException noHeader(TextFile file, String wanted) {
    return file.fault(
        1, "there is no header in the first " + HEADER_WITHIN + " lines; expected " + wanted);
  }

  private static Table below(Row header, List<String> lines, char separator) {
    lines.add(LAST_ROW);
    String text = String.join("\n", lines.subList(header.line(), lines.size()));
    int lastLine = lines.size();
    // The rows need the room.
    lines.clear();
    List<Row> rows = new ArrayList<>();
    int reached = parse(header.file(), text, header.line() + 1, separator, rows);
    if (reached <= lastLine) {
      throw header
          .file()
          .fault(
              reached,
              "a quote in this row is out of place; put quotes around the whole cell, and double any within");
    }
    Row last = rows.remove(rows.size() - 1);
    if (!last.cells().equals(List.of(LAST_ROW))) {
      throw last.fault("a quote opens in this row and never closes");
    }
    rows.removeIf(row -> row.cells().isEmpty() || row.cells().equals(header.cells()));
    for (Row row : rows) {
      if (row.cells().size() > header.cells().size()) {
        throw row.fault(
            "this row has %s cells and the header %s; put quotes around a name or number that holds %s"
                .formatted(
                    row.cells().size(), header.cells().size(), TextFile.quote("" + separator)));
      }
    }
    return new Table(header, rows, separator);
  }

  /** Adds rows for as long as the text is CSV, and gives the number of the first line not read. */
  private static int parse(
      TextFile file, String text, int firstLine, char separator, List<Row> rows) {
    var format =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true);
    int line = firstLine;
    try {
      for (CsvRecord record : format.ofCsvRecord(text)) {
        rows.add(new Row(file, line, cells(record)));
        line +=
            1 + (int) String.join("", record.getFields()).chars().filter(c -> c == '\n').count();
      }
      return line;
    } catch (CsvParseException e) {
      return line;
    }
  }

  private static List<String> cells(CsvRecord record) {
    List<String> cells = new ArrayList<>(record.getFieldCount());
    // Most cells are names that recur, and one copy of each is enough.
    record.getFields().forEach(field -> cells.add(Words.tidy(field).intern()));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return List.copyOf(cells);
  }
}
