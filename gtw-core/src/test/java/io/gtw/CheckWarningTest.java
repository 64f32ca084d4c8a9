package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static io.gtw.Warnings.warningsOfACheck;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Puppet.Note;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CheckWarningTest {
  private static final class LongShot extends Probe {
    @Override
    void act() {
      if (Math.random() < 0) {
        requestStop();
      }
    }
  }

  private static final class Stock<K> extends Probe {
    private final Map<K, Integer> amounts;

    Stock(Map<K, Integer> amounts, K first, K second) {
      this.amounts = amounts;
      amounts.put(first, 1);
      amounts.put(second, 2);
    }

    @Override
    void act() {
      for (int amount : amounts.values()) {
        output("amount " + amount);
      }
    }
  }

  private static List<String> warnings(Supplier<LogicalProcess<?>> lp) {
    return warningsOfACheck(Simulation.of(1, id -> lp.get()));
  }

  @Test
  void outsideCallThatMadeNoDifferenceIsNamed() {
    assertThatOnly(warnings(LongShot::new)).contains("LongShot", "Math.random", "no difference");
  }

  @Test
  void iteratingAHashTableWithEnumOrIdentityKeysNamesTheKeysClass() {
    assertThatOnly(warnings(() -> new Stock<>(new HashMap<>(), Colour.RED, Colour.GREEN)))
        .contains("Colour", "EnumMap");
    assertThatOnly(
            warnings(() -> new Stock<>(new HashMap<>(), new StringBuilder(), new StringBuilder())))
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

  private static final class Timed implements Model {
    private final double gap = Math.sqrt(2);

    @Override
    public Simulation build() {
      assertThat(System.nanoTime()).isNotZero();
      return Simulation.of(1, id -> new Ticker()).endTime(3);
    }

    private boolean loses() {
      return Math.random() < 0;
    }

    private class Ticker extends LogicalProcess<Note> {
      @Override
      protected void start() {
        send(id(), 1, Puppet.NOTE);
      }

      @Override
      protected void handle(Note note) {
        send(id(), gap, note);
      }
    }

    private final class Gambler extends Ticker {
      @Override
      protected void handle(Note note) {
        send(id(), loses() ? 2 : 1, note);
      }
    }
  }

  @Test
  void ofTheModelThatAnLpHoldsOnlyWhatTheLpCallsIsNamed() {
    assertThat(warningsOfACheck(new Timed().build())).isEmpty();

    Timed model = new Timed();
    Simulation gambling = Simulation.of(1, id -> model.new Gambler()).endTime(3);
    assertThatOnly(warningsOfACheck(gambling)).contains("Timed.loses").doesNotContain("clock");
  }

  @Test
  void aCheckThatIsCutShortSaysWhatItLeftOut() {
    Simulation endless = new Timed().build().endTime(Double.POSITIVE_INFINITY);

    assertThatOnly(warningsOfACheck(endless.timeLimit(Duration.ofMillis(50))))
        .contains("cut short", "start()");
  }
}
