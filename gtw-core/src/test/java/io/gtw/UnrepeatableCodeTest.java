package io.gtw;

import static io.gtw.Probe.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UnrepeatableCodeTest {
  enum Colour {
    RED,
    GREEN
  }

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

  static final class ClockSeed extends Probe {
    final Random dice = new Random(System.nanoTime());

    @Override
    void act() {
      output("rolled " + dice.nextInt(6));
    }
  }

  static final class MixedSeed extends Probe {

    @Override
    void act() {
      long seed = System.currentTimeMillis() + id();
      output("rolled " + new SplittableRandom(seed).nextInt(6));
    }
  }

  static final class Reseeds extends Probe {
    final Random dice = new Random(1);

    @Override
    void act() {
      dice.setSeed(System.nanoTime());
    }
  }

  static final class KeptSeed extends Probe {
    static final long SEED = System.nanoTime();

    @Override
    void act() {
      output("rolled " + RandomStream.of(SEED).nextInt(6));
    }
  }

  static final class PerThread extends Probe {
    static final ThreadLocal<int[]> COUNT = ThreadLocal.withInitial(() -> new int[1]);

    @Override
    void act() {
      COUNT.get()[0]++;
    }
  }

  static final class Serials extends Probe {
    static final Iterator<Integer> NUMBERS = Stream.iterate(0, n -> n + 1).iterator();

    @Override
    void act() {
      output("number " + NUMBERS.next());
    }
  }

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

  static final class Inverts extends Probe {
    final Map<String, Integer> prices = Map.of("tea", 1, "rye", 1);
    final Map<Integer, String> goods = new TreeMap<>();

    @Override
    void act() {
      prices.forEach((name, price) -> goods.put(price, name));
    }
  }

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

  static final class Shards extends Probe {

    @Override
    void act() {
      output("shard " + Objects.hash(Colour.values()[id()], 3) % 8);
    }
  }

  static final class ShardsLots extends Probe {

    @Override
    void act() {
      output("shard " + new Lot(Colour.RED, id()).hashCode() % 8);
    }
  }

  static final class Prints extends Probe {

    @Override
    void act() {
      output("met " + new Guest());
    }
  }

  static final class FindsAny extends Probe {

    @Override
    void act() {
      output("found " + IntStream.range(0, 9).parallel().filter(n -> n > 2).findAny().orElse(0));
    }
  }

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

  static Stream<Arguments> faulty() {
    return Stream.of(
        naming("from System.nanoTime()", ClockSeed::new),
        naming("from System.currentTimeMillis()", MixedSeed::new),
        naming("Reseeds.act seeds", Reseeds::new),
        naming("KeptSeed.act seeds", KeptSeed::new),
        naming("PerThread.COUNT", PerThread::new),
        naming("Serials.NUMBERS", Serials::new),
        naming("Numbers.names", Numbers::new),
        naming("Inverts.prices", Inverts::new),
        naming("InvertsInLoop.prices", InvertsInLoop::new),
        naming("ByLength.names", ByLength::new),
        naming("hash code of Colour", Shards::new),
        naming("hash code of Lot", ShardsLots::new),
        naming("Guest, which has no toString", Prints::new),
        naming("findAny on a parallel", FindsAny::new),
        naming("forEach on a parallel", Races::new));
  }

  private static Arguments naming(String words, Supplier<Probe> lp) {
    return arguments(words, lp);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faulty")
  void codeThatOneSeedDoesNotDecideIsNamedOnce(String words, Supplier<Probe> lp) {
    assertThat(warningsOf(id -> lp.get())).singleElement().asString().contains(words);
  }

  static Stream<Supplier<Probe>> sound() {
    return Stream.of(
        TimesItself::new,
        Formats::new,
        OwnIterator::new,
        Measures::new,
        StableHashes::new,
        FillsInParallel::new);
  }

  @ParameterizedTest
  @MethodSource("sound")
  void likeCodeThatOneSeedDecidesDrawsNoWarning(Supplier<Probe> lp) {
    assertThat(warningsOf(id -> lp.get())).isEmpty();
  }
}
