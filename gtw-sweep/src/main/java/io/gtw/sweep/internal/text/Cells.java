package io.gtw.sweep.internal.text;

import java.util.regex.Pattern;

/** Text as a cell of a CSV file. */
public final class Cells {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?(e-?\\d++)?");
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*+[-=+@＝＋－＠]");

  private Cells() {}

  /** An apostrophe keeps a spreadsheet from taking text for a formula. */
  public static String inert(String cell) {
    return FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }
}
