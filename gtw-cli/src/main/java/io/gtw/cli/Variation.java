package io.gtw.cli;

import io.gtw.InputException;
import io.gtw.sweep.internal.model.ModelType;
import io.gtw.sweep.internal.text.Figures;
import io.gtw.sweep.internal.text.Quantities;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one {@code --vary} says: a parameter, and its values with the ranges written out. */
record Variation(String name, List<String> values) {
  private static final int MOST_VALUES = 1_000_000;
  private static final Pattern RANGE = Pattern.compile("([^:]+?)\\.\\.([^:]+)(?::(.+))?");

  static Variation parse(String text, ModelType type) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[1].isBlank()) {
      throw new InputException("--vary: expected NAME=VALUES, as in size=8,10, not '" + text + "'");
    }
    boolean numeric = type.parameter(sides[0]).isNumeric();
    List<String> values = new ArrayList<>();
    for (String item : sides[1].split(",", -1)) {
      Matcher range = RANGE.matcher(item);
      if (numeric && range.matches()) {
        SimulationOptions.given("--vary " + sides[0], item, whole -> addRange(range, values));
      } else {
        values.add(item);
      }
    }
    return new Variation(sides[0], values);
  }

  /** It counts in decimals, so that 0.1..0.3:0.1 ends on 0.3. */
  private static void addRange(Matcher range, List<String> values) {
    BigDecimal from = Quantities.decimal(range.group(1));
    BigDecimal span = Quantities.decimal(range.group(2)).subtract(from);
    BigDecimal step = Quantities.decimal(Objects.requireNonNullElse(range.group(3), "1"));
    if (span.signum() < 0 || step.signum() <= 0) {
      throw Quantities.expected("a range that rises, by a step of more than 0", range.group());
    }
    double steps = span.divide(step, 0, RoundingMode.DOWN).doubleValue();
    if (values.size() + steps >= MOST_VALUES) {
      throw Quantities.expected("at most " + Figures.count(MOST_VALUES, "value"), range.group());
    }
    for (int i = 0; i <= steps; i++) {
      values.add(from.add(step.multiply(BigDecimal.valueOf(i))).toString());
    }
  }
}
