package io.gtw;

import static io.gtw.Warnings.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;

class FixedOrderTest {
  static final class Guest {
    int visits;
    double patience = 1;
  }

  record Ticket(Colour colour) {
    @Override
    public int hashCode() {
      return colour.ordinal();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Ticket ticket && ticket.colour == colour;
    }
  }

  static final class LookUp extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);
    final Map<String, Integer> prices = Map.of("tea", 1, "rye", 2);
    int total;

    @Override
    void act() {
      total += peers.contains(id()) ? prices.get("tea") : peers.size();
    }
  }

  static final class ListInMap extends Probe {
    final Map<Integer, List<Integer>> routes = Map.of(0, List.of(1, 2), 1, List.of(3));

    @Override
    void act() {
      for (int stop : routes.get(id())) {
        output("at " + stop);
      }
    }
  }

  static final class Single extends Probe {
    final Map<String, Integer> prices = Map.of("tea", 1);

    @Override
    void act() {
      prices.forEach((name, price) -> output(name));
    }
  }

  static final class Sorted extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);

    @Override
    void act() {
      peers.stream().sorted().forEach(peer -> output("to " + peer));
      for (int peer : new TreeSet<>(peers)) {
        output("to " + peer);
      }
    }
  }

  static final class SortedCopy extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);

    @Override
    void act() {
      List<Integer> all = new ArrayList<>(peers);
      Collections.sort(all);
      output(all.toString());
    }
  }

  static final class Counts extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);
    long count;

    @Override
    void act() {
      count +=
          peers.stream().filter(peer -> peer > 1).count()
              + peers.stream().mapToInt(peer -> peer).sum();
      count += peers.stream().anyMatch(peer -> peer == id()) ? 1 : 0;
    }
  }

  static final class WholeSum extends Probe {
    final Map<String, Integer> prices = Map.of("tea", 1, "rye", 2);
    int total;

    @Override
    void act() {
      int most = 0;
      for (int price : prices.values()) {
        total += 2 * price;
        most = Math.max(most, price);
      }
      output("most " + most);
    }
  }

  static final class Refill extends Probe {
    final Map<String, Integer> prices = Map.of("tea", 1, "rye", 2);
    final Map<String, Integer> stock = new TreeMap<>();

    @Override
    void act() {
      prices.forEach(stock::put);
      for (var entry : prices.entrySet()) {
        stock.put(entry.getKey(), entry.getValue());
      }
      output(stock.toString());
    }
  }

  static final class ValueKeys extends Probe {
    final Map<String, Guest> guests = new HashMap<>();

    @Override
    void act() {
      guests.put("at " + now(), new Guest());
      guests.forEach((name, guest) -> output(name));
    }
  }

  static final class Membership extends Probe {
    final Set<Guest> guests = new HashSet<>();

    @Override
    void act() {
      guests.add(new Guest());
      guests.removeIf(guest -> guest.visits > 2);
      output("guests " + guests.size());
    }
  }

  static final class Linked extends Probe {
    final Map<Colour, Integer> stock = new LinkedHashMap<>();

    @Override
    void act() {
      stock.put(Colour.RED, 1);
      stock.keySet().forEach(colour -> output(colour.name()));
    }
  }

  static final class Enums extends Probe {
    final Set<Colour> colours = EnumSet.copyOf(Set.of(Colour.RED, Colour.GREEN));

    @Override
    void act() {
      output(colours.toString());
    }
  }

  static final class Complaint extends Probe {
    final Set<Integer> peers = Set.of(1, 2, 3);

    @Override
    void act() {
      if (!peers.contains(1)) {
        throw new IllegalStateException("1 is not among " + peers);
      }
    }
  }

  static final class Ordinals extends Probe {
    final Set<Ticket> tickets = new HashSet<>();

    @Override
    void act() {
      tickets.add(new Ticket(Colour.RED));
      tickets.forEach(ticket -> output("a ticket"));
    }
  }

  static final class EachAlone extends Probe {
    final Set<Guest> guests = new HashSet<>();

    @Override
    void act() {
      guests.add(new Guest());
      guests.forEach(guest -> guest.patience *= 0.9);
      for (Guest guest : guests) {
        guest.patience -= now();
      }
    }
  }

  static final class Extreme extends Probe {
    final Map<String, Double> prices = Map.of("tea", 1.5, "rye", 2.5);
    double most;

    @Override
    void act() {
      for (double price : prices.values()) {
        if (price > most) {
          most = price;
        }
      }
    }
  }

  static final class Generic extends Probe {
    final Map<Colour, Integer> byColour = new LinkedHashMap<>();
    final Map<String, Integer> byName = new HashMap<>();
    final Set<Guest> guests = new HashSet<>();

    private static <K> void count(Map<K, Integer> counts, K key) {
      counts.merge(key, 1, Integer::sum);
    }

    @Override
    void act() {
      count(byColour, Colour.RED);
      count(byName, "tea");
      output(byName + " " + guests.size());
    }
  }

  @OnEachProbe(faulty = false)
  void codeThatGivesOneAnswerInAnyOrderDrawsNoWarning(IntFunction<Probe> lps) {
    assertThat(warningsOf(lps)).isEmpty();
  }
}
