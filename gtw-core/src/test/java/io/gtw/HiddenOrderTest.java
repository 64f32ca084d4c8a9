package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static io.gtw.Warnings.warningsOf;
import static io.gtw.Warnings.warningsOfACheck;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.OnEachProbe.Fault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HiddenOrderTest {
  static final class Guest {
    int visits;
  }

  record Lot(Colour colour, int size) {}

  static final class Badge {
    final Colour colour;
    final int number;

    Badge(Colour colour, int number) {
      this.colour = colour;
      this.number = number;
    }

    @Override
    public int hashCode() {
      return Objects.hash(colour, number);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Badge badge && badge.colour == colour && badge.number == number;
    }
  }

  @Fault("Loop.peers")
  static final class Loop extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);

    @Override
    void act() {
      for (int peer : peers) {
        output("to " + peer);
      }
    }
  }

  @Fault("MapForEach.prices")
  static final class MapForEach extends Probe {
    final Map<String, Integer> prices = Map.of("tea", 1, "rye", 2);

    @Override
    void act() {
      prices.forEach((name, price) -> output(name));
    }
  }

  @Fault("Entries.prices")
  static final class Entries extends Probe {
    final Map<String, Integer> prices = Map.of("tea", 1, "rye", 2);
    double total;

    @Override
    void act() {
      for (var entry : prices.entrySet()) {
        total += 0.1 * entry.getValue();
      }
    }
  }

  @Fault("First.peers")
  static final class First extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);
    int chosen;

    @Override
    void act() {
      chosen = peers.stream().filter(peer -> peer > 1).findFirst().orElse(0);
    }
  }

  @Fault("Copy.peers")
  static final class Copy extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);
    int chosen;

    @Override
    void act() {
      chosen = new ArrayList<>(peers).get(random().nextInt(3));
    }
  }

  @Fault("Text.peers")
  static final class Text extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);

    @Override
    void act() {
      output("peers " + peers);
    }
  }

  @Fault("Local.act depends on the order of a set")
  static final class Local extends Probe {
    @Override
    void act() {
      for (String name : Set.of("a", "b")) {
        output(name);
      }
    }
  }

  @Fault("Constant.NAMES")
  static final class Constant extends Probe {
    static final Set<String> NAMES = Set.copyOf(List.of("a", "b"));

    @Override
    void act() {
      output(String.join(",", NAMES));
    }
  }

  @Fault("Passed.peers")
  static final class Passed extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);

    private Collection<Integer> all() {
      return Collections.unmodifiableSet(peers);
    }

    private void tell(Iterable<Integer> some) {
      some.forEach(peer -> output("to " + peer));
    }

    @Override
    void act() {
      tell(all());
    }
  }

  @Fault("a set in Nested.routes")
  static final class Nested extends Probe {
    final Map<Integer, Set<Integer>> routes = new TreeMap<>();

    @Override
    void act() {
      routes.put(0, Set.of(1, 2));
      for (int peer : routes.get(0)) {
        output("to " + peer);
      }
    }
  }

  @Fault("EnumKeys.stock")
  static final class EnumKeys extends Probe {
    final Map<Colour, Integer> stock = new HashMap<>();

    @Override
    void act() {
      stock.merge(Colour.values()[random().nextInt(2)], 1, Integer::sum);
      for (Colour colour : stock.keySet()) {
        output(colour.name());
      }
    }
  }

  @Fault("IdentityKeys.guests")
  static final class IdentityKeys extends Probe {
    final Set<Guest> guests = new HashSet<>();

    @Override
    void act() {
      guests.add(new Guest());
      guests.iterator().next().visits++;
    }
  }

  @Fault("RecordKeys.lots")
  static final class RecordKeys extends Probe {
    final Set<Lot> lots = new HashSet<>();

    @Override
    void act() {
      lots.add(new Lot(Colour.RED, (int) now()));
      output(lots.toString());
    }
  }

  @Fault("MixedKeys.badges")
  static final class MixedKeys extends Probe {
    final Set<Badge> badges = new HashSet<>();
    int number;

    @Override
    void act() {
      badges.add(new Badge(Colour.RED, (int) now()));
      for (Badge badge : badges) {
        number = badge.number;
      }
    }
  }

  @Fault("keys of Colour")
  static final class Grouped extends Probe {
    @Override
    void act() {
      Stream.of(new Lot(Colour.RED, 1), new Lot(Colour.GREEN, 2))
          .collect(Collectors.groupingBy(Lot::colour))
          .forEach((colour, lots) -> output(colour.name()));
    }
  }

  @Fault("Identities.seen")
  static final class Identities extends Probe {
    final Map<String, Integer> seen = new IdentityHashMap<>();

    @Override
    void act() {
      seen.put("at " + now(), 1);
      output(seen.keySet().iterator().next());
    }
  }

  @Fault("Draws.guests")
  static final class Draws extends Probe {
    final Set<Guest> guests = new HashSet<>();

    @Override
    void act() {
      guests.add(new Guest());
      guests.removeIf(guest -> random().chance(0.5));
    }
  }

  @Fault("Ties.prices")
  static final class Ties extends Probe {
    final Map<String, Integer> prices = Map.of("tea", 1, "rye", 2);

    @Override
    void act() {
      output(prices.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey());
    }
  }

  @Fault("Polynomial.peers")
  static final class Polynomial extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);
    int hash;

    @Override
    void act() {
      for (int peer : peers) {
        hash = 31 * hash + peer;
      }
    }
  }

  @Fault("Frozen.peers")
  static final class Frozen extends Probe {
    final Set<Integer> peers =
        IntStream.range(0, 4).boxed().collect(Collectors.toUnmodifiableSet());
    int[] order = {};

    @Override
    void act() {
      order = peers.stream().mapToInt(peer -> peer).toArray();
    }
  }

  @Fault("Dearest.prices")
  static final class Dearest extends Probe {
    final Map<String, Integer> prices = Map.of("tea", 2, "rye", 2);
    String dearest = "";

    @Override
    void act() {
      int most = 0;
      for (String name : prices.keySet()) {
        int price = prices.get(name);
        if (price > most) {
          most = price;
          dearest = name;
        }
      }
    }
  }

  @Fault("Ranks.guests")
  static final class Ranks extends Probe {
    final Set<Guest> guests = new HashSet<>();

    @Override
    void act() {
      guests.add(new Guest());
      int rank = 0;
      for (Guest guest : guests) {
        guest.visits = rank++;
      }
    }
  }

  @OnEachProbe(faulty = true)
  void codeThatDependsOnAnOrderThatVariesIsNamedOnce(IntFunction<Probe> lps, String name) {
    assertThatOnly(warningsOf(lps)).contains(name, "LinkedHash");
  }

  @Test
  void aCheckGivesTheSameWarning() {
    assertThat(warningsOfACheck(Simulation.of(2, id -> new Loop())))
        .hasSize(1)
        .isEqualTo(warningsOf(id -> new Loop()));
  }
}
