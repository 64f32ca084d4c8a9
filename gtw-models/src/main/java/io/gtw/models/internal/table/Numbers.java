package io.gtw.models.internal.table;

import static io.gtw.models.internal.TextFile.quote;

import io.gtw.InputException;
import io.gtw.models.internal.Words;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The numbers of a table, with a decimal point or a decimal comma. A cell such as 1,234 could have
 * either, and is read as the table's other numbers show.
 */
public final class Numbers {
  private enum Mark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final Pattern grouping;
    private final Pattern number;

    Mark(char decimal, char thousands) {
      String groups = "[ '" + thousands + "]";
      String whole = "(\\d++|[1-9]\\d{0,2}(" + groups + "\\d{3}){1,6})";
      this.decimal = decimal;
      grouping = Pattern.compile(groups);
      number =
          Pattern.compile(
              "\\+?(%1$s([%2$s]\\d*+)?|[%2$s]\\d++)(e[-+]?\\d++)?".formatted(whole, decimal));
    }

    /** NaN if the text is no number with this mark. */
    double read(String text) {
      return number.matcher(text).matches()
          ? Double.parseDouble(grouping.matcher(text).replaceAll("").replace(decimal, '.'))
          : Double.NaN;
    }
  }

  private final Table table;
  private final Set<Mark> shown = EnumSet.noneOf(Mark.class);

  /** Studies the columns that hold numbers. */
  public Numbers(Table table, IntPredicate isNumeric) {
    this.table = table;
    for (Row row : table.rows()) {
      IntStream.range(0, row.cells().size())
          .filter(isNumeric)
          .forEach(i -> study(Words.fold(row.cell(i))));
    }
  }

  private void study(String text) {
    if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
      boolean point = !Double.isNaN(Mark.POINT.read(text));
      boolean comma = !Double.isNaN(Mark.COMMA.read(text));
      if (point != comma) {
        shown.add(point ? Mark.POINT : Mark.COMMA);
      }
    }
  }

  /**
   * A cell's number, which is finite and 0 or more.
   *
   * @throws InputException if it is not, or could be either of two
   */
  public double at(Row row, int column) {
    String text = Words.fold(row.cell(column));
    double point = Mark.POINT.read(text);
    double comma = Mark.COMMA.read(text);
    double number = Double.isNaN(point) ? comma : point;
    if (!Double.isNaN(point) && !Double.isNaN(comma) && point != comma) {
      number = mark(row, text) == Mark.POINT ? point : comma;
    }
    if (!Double.isFinite(number)) {
      throw row.fault(
          "under %s a number of 0 or more is expected, not %s"
              .formatted(quote(table.header().cell(column)), quote(row.cell(column))));
    }
    return number;
  }

  private Mark mark(Row row, String text) {
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    if (shown.isEmpty() && table.separator() == ',' && text.contains(".")) {
      return Mark.POINT;
    }
    throw row.fault(
        "%s is ambiguous: the mark could be a decimal one or divide thousands. Write %s or %s"
            .formatted(
                quote(text),
                text.replaceFirst("([.,]\\d{3})", "$10"),
                text.replaceAll("[.,]", "")));
  }
}
