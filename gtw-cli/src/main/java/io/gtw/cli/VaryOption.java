package io.gtw.cli;

import io.gtw.InputException;
import io.gtw.cli.internal.options.SimulationOptions;
import io.gtw.loader.internal.model.ModelType;
import io.gtw.loader.internal.text.Format;
import io.gtw.loader.internal.text.ValueParser;
import io.gtw.sweep.internal.SweepSize;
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
record VaryOption(String name, List<Item> items) {
  private static final Pattern RANGE = Pattern.compile("([^:]+?)\\.\\.([^:]+)(?::(.+))?");

  /** A value or a range of them. */
  record Item(int count, IntFunction<String> value) {}

  static VaryOption parse(String text, ModelType type) {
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
    return new VaryOption(sides[0], items);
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
    BigDecimal from = ValueParser.decimal(range.group(1));
    BigDecimal span = ValueParser.decimal(range.group(2)).subtract(from);
    BigDecimal step = ValueParser.decimal(Objects.requireNonNullElse(range.group(3), "1"));
    if (span.signum() < 0 || step.signum() <= 0) {
      throw ValueParser.expected("a range that rises, by a step of more than 0", range.group());
    }
    double steps = span.divide(step, 0, RoundingMode.DOWN).doubleValue();
    if (steps >= SweepSize.MOST_RUNS) {
      String most = Format.count(SweepSize.MOST_RUNS, "value");
      throw ValueParser.expected("at most " + most, range.group());
    }
    return new Item(
        (int) steps + 1, i -> from.add(step.multiply(BigDecimal.valueOf(i))).toString());
  }
}
