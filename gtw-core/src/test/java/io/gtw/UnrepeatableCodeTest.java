package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static io.gtw.Warnings.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.OnEachProbe.Fault;
import java.text.DecimalFormat;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class UnrepeatableCodeTest {
  record Lot(Colour colour, int size) {}

  static final class Guest {
    int visits;
  }

  static final class Badge {
    final int hash;

    Badge(Colour colour) {
      hash = Objects.hash(colour, 1);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Badge badge && badge.hash == hash;
    }
  }

  @Fault("from System.nanoTime()")
  static final class ClockSeed extends Probe {
    final Random dice = new Random(System.nanoTime());

    @Override
    void act() {
      output("rolled " + dice.nextInt(6));
    }
  }

  @Fault("from System.currentTimeMillis()")
  static final class MixedSeed extends Probe {
    @Override
    void act() {
      long seed = System.currentTimeMillis() + id();
      output("rolled " + new SplittableRandom(seed).nextInt(6));
    }
  }

  @Fault("Reseeds.act seeds")
  static final class Reseeds extends Probe {
    final Random dice = new Random(1);

    @Override
    void act() {
      dice.setSeed(System.nanoTime());
    }
  }

  @Fault("KeptSeed.act seeds")
  static final class KeptSeed extends Probe {
    static final long SEED = System.nanoTime();

    @Override
    void act() {
      output("rolled " + RandomStream.of(SEED).nextInt(6));
    }
  }

  @Fault("PerThread.COUNT")
  static final class PerThread extends Probe {
    static final ThreadLocal<int[]> COUNT = ThreadLocal.withInitial(() -> new int[1]);

    @Override
    void act() {
      COUNT.get()[0]++;
    }
  }

  @Fault("Serials.NUMBERS")
  static final class Serials extends Probe {
    static final Iterator<Integer> NUMBERS = Stream.iterate(0, n -> n + 1).iterator();

    @Override
    void act() {
      output("number " + NUMBERS.next());
    }
  }

  @Fault("Numbers.names")
  static final class Numbers extends Probe {
    final Set<String> names = Set.of("tea", "rye", "oats");
    final Map<String, Integer> numbers = new HashMap<>();

    @Override
    void act() {
      for (String name : names) {
        numbers.put(name, numbers.size());
      }
    }
  }

  @Fault("Inverts.prices")
  static final class Inverts extends Probe {
    final Map<String, Integer> prices = Map.of("tea", 1, "rye", 1);
    final Map<Integer, String> goods = new TreeMap<>();

    @Override
    void act() {
      prices.forEach((name, price) -> goods.put(price, name));
    }
  }

  @Fault("InvertsInLoop.prices")
  static final class InvertsInLoop extends Probe {
    final Map<String, Integer> prices = Map.of("tea", 1, "rye", 1);
    final Map<Integer, String> goods = new TreeMap<>();

    @Override
    void act() {
      for (var entry : prices.entrySet()) {
        goods.put(entry.getValue(), entry.getKey());
      }
    }
  }

  @Fault("ByLength.names")
  static final class ByLength extends Probe {
    final Set<String> names = Set.of("tea", "rye", "oats");
    final Map<Integer, String> goods = new TreeMap<>();

    @Override
    void act() {
      for (String name : names) {
        goods.put(name.length(), name);
      }
    }
  }

  @Fault("hash code of Colour")
  static final class Shards extends Probe {
    @Override
    void act() {
      output("shard " + Objects.hash(Colour.values()[id()], 3) % 8);
    }
  }

  @Fault("hash code of Lot")
  static final class ShardsLots extends Probe {
    @Override
    void act() {
      output("shard " + new Lot(Colour.RED, id()).hashCode() % 8);
    }
  }

  @Fault("Guest, which has no toString")
  static final class Prints extends Probe {
    @Override
    void act() {
      output("met " + new Guest());
    }
  }

  @Fault("findAny on a parallel")
  static final class FindsAny extends Probe {
    @Override
    void act() {
      output("found " + IntStream.range(0, 9).parallel().filter(n -> n > 2).findAny().orElse(0));
    }
  }

  @Fault("forEach on a parallel")
  static final class Races extends Probe {
    int last;

    @Override
    void act() {
      List.of(1, 2).parallelStream().forEach(n -> last = n);
    }
  }

  static final class TimesItself extends Probe {
    @Override
    void act() {
      long start = System.nanoTime();
      output("rolled " + new Random(id()).nextInt(6));
      assertThat(System.nanoTime() - start).isNotNegative();
    }
  }

  static final class Formats extends Probe {
    static final ThreadLocal<DecimalFormat> FORMAT = ThreadLocal.withInitial(DecimalFormat::new);

    @Override
    void act() {
      output(FORMAT.get().format(now()));
    }
  }

  static final class OwnIterator extends Probe {
    static final List<Integer> STOPS = List.of(1, 2);

    @Override
    void act() {
      output("stop " + STOPS.iterator().next());
    }
  }

  static final class Measures extends Probe {
    final Set<String> names = Set.of("tea", "rye", "oats");
    final Map<String, Integer> lengths = new TreeMap<>();

    @Override
    void act() {
      for (String name : names) {
        lengths.put(name, name.length() + names.size());
      }
    }
  }

  static final class StableHashes extends Probe {
    final Map<Badge, Integer> seen = new HashMap<>();

    @Override
    void act() {
      seen.put(new Badge(Colour.RED), Objects.hash(Colour.RED.name(), id()));
      output("met " + new Lot(Colour.RED, new Guest().visits));
    }
  }

  static final class FillsInParallel extends Probe {
    @Override
    void act() {
      int[] squares = new int[9];
      IntStream.range(0, 9).parallel().forEach(n -> squares[n] = n * n);
      output("found " + IntStream.of(squares).parallel().findFirst().orElse(0));
    }
  }

  @OnEachProbe(faulty = true)
  void codeThatOneSeedDoesNotDecideIsNamedOnce(IntFunction<Probe> lps, String words) {
    assertThatOnly(warningsOf(lps)).contains(words);
  }

  @OnEachProbe(faulty = false)
  void likeCodeThatOneSeedDecidesDrawsNoWarning(IntFunction<Probe> lps) {
    assertThat(warningsOf(lps)).isEmpty();
  }
}
