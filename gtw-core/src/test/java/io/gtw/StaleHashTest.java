package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A key that a resumed run would not treat as this one does is named when it is written. */
class StaleHashTest {
  /** Keeps the hash code that its subclass gives. */
  private abstract static class Key {
    final Colour colour = Colour.RED;
    final String name = "key";

    abstract int hash();

    @Override
    public int hashCode() {
      return hash();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && name.equals(key.name);
    }
  }

  private static final class OfEnum extends Key {
    private final int hash = Objects.hash(name, colour);

    @Override
    int hash() {
      return hash;
    }
  }

  private static final class OfEnumOnDemand extends Key {
    private int hash;

    @Override
    int hash() {
      if (hash == 0) {
        hash = work();
      }
      return hash;
    }

    private int work() {
      return List.of(name, colour).hashCode();
    }
  }

  private static final class PartlyOfAnIdentity extends Key {
    private final Object token = new Object();
    private final int part = token.hashCode();

    @Override
    int hash() {
      return 31 * part + name.hashCode();
    }
  }

  private static final class OfOrdinal extends Key {
    private final int hash = Objects.hash(name, colour.ordinal(), colour.name(), 2.5);

    @Override
    int hash() {
      return hash;
    }
  }

  private static final class OfTexts extends Key {
    private final List<String> words = List.of("a", "b");
    private final int hash = Objects.hash(name, words);

    @Override
    int hash() {
      return hash;
    }
  }

  private static final class NotKept extends Key {
    private final int size = 4;

    @Override
    int hash() {
      return Objects.hash(colour, size);
    }
  }

  private record Priced(Colour colour, int hash) {
    static Priced of(Colour colour) {
      return new Priced(colour, colour.hashCode());
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Priced priced && colour == priced.colour;
    }
  }

  private static final class Ledger extends LogicalProcess<Colour> {
    @Shared private final Supplier<Object> keys;
    private final Map<Object, Integer> totals;
    private Object latest;

    Ledger(Map<Object, Integer> totals, Supplier<Object> keys) {
      this.totals = totals;
      this.keys = keys;
    }

    @Override
    protected void start() {
      send(id(), 1, Colour.RED);
    }

    @Override
    protected void handle(Colour colour) {
      latest = keys.get();
      totals.put(latest, 1);
      if (latest instanceof BitSet bits) {
        bits.set(5);
      }
    }
  }

  @TempDir Path folder;

  private List<String> warningsOf(Supplier<Map<Object, Integer>> table, Supplier<Object> keys) {
    List<String> warnings = new ArrayList<>();
    ledger(table, keys, warnings).checkpoint(Checkpointing.to(folder.resolve("ledger"))).run();
    return warnings;
  }

  private static Simulation ledger(
      Supplier<Map<Object, Integer>> table, Supplier<Object> keys, List<String> warnings) {
    return Simulation.of(1, id -> new Ledger(table.get(), keys))
        .workers(1)
        .onWarning(
            warning ->
                Stream.of(warning).filter(w -> w.contains("resumes")).forEach(warnings::add));
  }

  @Test
  void keptHashOfAnEnumOrIdentityIsNamedWithItsTable() {
    List<Supplier<Object>> keys =
        List.of(
            OfEnum::new, OfEnumOnDemand::new, PartlyOfAnIdentity::new, () -> Priced.of(Colour.RED));
    List<Supplier<Map<Object, Integer>>> tables =
        List.of(HashMap::new, LinkedHashMap::new, Hashtable::new, ConcurrentHashMap::new);
    for (Supplier<Object> key : keys) {
      for (Supplier<Map<Object, Integer>> table : tables) {
        assertThatOnly(warningsOf(table, key))
            .contains("Ledger.totals[", "keeps in " + key.get().getClass().getSimpleName() + ".");
      }
    }
  }

  @Test
  void keyOfALoggedMapIsNamedWhenWrittenAndAgainWhenResumed() {
    Supplier<Object> key = OfEnum::new;
    assertThatOnly(warningsOf(LoggedMap::new, key)).contains(".totals.");

    List<String> warnings = new ArrayList<>();
    ledger(LoggedMap::new, key, warnings).resume(Checkpoint.read(folder.resolve("ledger"))).run();
    assertThatOnly(warnings).contains(".totals.", "OfEnum.hash");
  }

  @Test
  void hashesThatEveryJvmGivesAlikeOrThatAreNotKeptRaiseNoAlarm() {
    assertThat(warningsOf(HashMap::new, OfOrdinal::new)).isEmpty();
    assertThat(warningsOf(HashMap::new, OfTexts::new)).isEmpty();
    assertThat(warningsOf(HashMap::new, NotKept::new)).isEmpty();
  }

  @Test
  void keyThatChangedAfterItWasAddedIsNamed() {
    assertThatOnly(warningsOf(HashMap::new, BitSet::new))
        .contains("Ledger.totals has a key whose hash code has changed");
  }
}
