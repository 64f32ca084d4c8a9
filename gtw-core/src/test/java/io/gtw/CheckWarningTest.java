package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Puppet.Note;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CheckWarningTest {
  private enum Colour {
    RED,
    GREEN
  }

  private static final class LongShot extends LogicalProcess<Note> {
    @Override
    protected void start() {
      send(id(), 1, Puppet.NOTE);
    }

    @Override
    protected void handle(Note note) {
      if (Math.random() < 0) {
        requestStop();
      }
    }
  }

  private static final class Stock<K> extends LogicalProcess<Note> {
    private final Map<K, Integer> amounts;
    private int total;

    Stock(Map<K, Integer> amounts, K first, K second) {
      this.amounts = amounts;
      amounts.put(first, 1);
      amounts.put(second, 2);
    }

    @Override
    protected void start() {
      send(id(), 1, Puppet.NOTE);
    }

    @Override
    protected void handle(Note note) {
      for (int amount : amounts.values()) {
        total += amount;
      }
    }
  }

  private static List<String> warnings(Supplier<LogicalProcess<?>> lp) {
    List<String> warnings = new ArrayList<>();
    Simulation.of(1, id -> lp.get()).onWarning(warnings::add).check();
    return warnings;
  }

  @Test
  void outsideCallThatMadeNoDifferenceIsNamed() {
    assertThat(warnings(LongShot::new))
        .singleElement()
        .asString()
        .contains("LongShot", "Math.random", "no difference");
  }

  @Test
  void iteratingAHashTableWithEnumOrIdentityKeysNamesTheKeysClass() {
    assertThat(warnings(() -> new Stock<>(new HashMap<>(), Colour.RED, Colour.GREEN)))
        .singleElement()
        .asString()
        .contains("Colour", "EnumMap");
    assertThat(
            warnings(() -> new Stock<>(new HashMap<>(), new StringBuilder(), new StringBuilder())))
        .singleElement()
        .asString()
        .contains("StringBuilder");
  }

  @Test
  void tablesWithAFixedOrderDrawNoWarning() {
    assertThat(warnings(() -> new Stock<>(new HashMap<>(), "red", "green"))).isEmpty();
    assertThat(warnings(() -> new Stock<>(new EnumMap<>(Colour.class), Colour.RED, Colour.GREEN)))
        .isEmpty();
    assertThat(warnings(() -> new Stock<>(new LinkedHashMap<>(), Colour.GREEN, Colour.RED)))
        .isEmpty();
  }
}
