package io.gtw.sweep.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Writes the CSV of sweeps and benchmarks, with LF line ends and no cell that is a formula. */
public final class CsvPrinter {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?(e-?\\d++)?");
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*+[-=+@＝＋－＠]");

  private final CsvWriter writer;

  /** The rows reach {@code out} on {@link #flush}, if not before. */
  public CsvPrinter(Writer out) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  public void row(List<?> cells) {
    writer.writeRecord(cells.stream().map(CsvPrinter::escaped).toList());
  }

  public void flush() throws IOException {
    writer.flush();
  }

  /** An apostrophe keeps a spreadsheet from taking text for a formula. */
  private static String escaped(Object cell) {
    return cell instanceof String text
            && FORMULA.matcher(text).lookingAt()
            && !NUMBER.matcher(text).matches()
        ? "'" + text
        : cell.toString();
  }
}
