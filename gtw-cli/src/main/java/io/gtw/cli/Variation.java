package io.gtw.cli;

import io.gtw.InputException;
import io.gtw.sweep.internal.SweepSize;
import io.gtw.sweep.internal.model.ModelType;
import io.gtw.sweep.internal.text.Figures;
import io.gtw.sweep.internal.text.Quantities;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What one {@code --vary} says: a parameter, and its values, which are counted before listed. */
record Variation(String name, List<Item> items) {
  private static final Pattern RANGE = Pattern.compile("([^:]+?)\\.\\.([^:]+)(?::(.+))?");

  /** A value or a range of them. */
  record Item(int count, IntFunction<String> value) {}

  static Variation parse(String text, ModelType type) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[1].isBlank()) {
      throw new InputException("--vary: expected NAME=VALUES, as in size=8,10, not '" + text + "'");
    }
    boolean numeric = type.parameter(sides[0]).isNumeric();
    List<Item> items = new ArrayList<>();
    for (String item : sides[1].split(",", -1)) {
      Matcher range = RANGE.matcher(item);
      if (numeric && range.matches()) {
        SimulationOptions.given("--vary " + sides[0], item, whole -> items.add(range(range)));
      } else {
        items.add(new Item(1, only -> item));
      }
    }
    return new Variation(sides[0], items);
  }

  long count() {
    return items.stream().mapToLong(Item::count).sum();
  }

  List<String> values() {
    return items.stream()
        .flatMap(item -> IntStream.range(0, item.count()).mapToObj(item.value()))
        .toList();
  }

  /** It counts in decimals, so that 0.1..0.3:0.1 ends on 0.3. */
  private static Item range(Matcher range) {
    BigDecimal from = Quantities.decimal(range.group(1));
    BigDecimal span = Quantities.decimal(range.group(2)).subtract(from);
    BigDecimal step = Quantities.decimal(Objects.requireNonNullElse(range.group(3), "1"));
    if (span.signum() < 0 || step.signum() <= 0) {
      throw Quantities.expected("a range that rises, by a step of more than 0", range.group());
    }
    double steps = span.divide(step, 0, RoundingMode.DOWN).doubleValue();
    if (steps >= SweepSize.MOST_RUNS) {
      String most = Figures.count(SweepSize.MOST_RUNS, "value");
      throw Quantities.expected("at most " + most, range.group());
    }
    return new Item(
        (int) steps + 1, i -> from.add(step.multiply(BigDecimal.valueOf(i))).toString());
  }
}
