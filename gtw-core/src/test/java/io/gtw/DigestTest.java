package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The digest depends on the values in the state, and on nothing else. */
@Timeout(60)
class DigestTest {
  static final class Holder extends LogicalProcess<Object> {
    final Object held;

    Holder(Object held) {
      this.held = held;
    }

    @Override
    protected void handle(Object message) {}
  }

  static final class Customer {
    int visits;
    Customer friend;
    final Set<Customer> knows = new HashSet<>();
  }

  record Animal(int gene, Animal mother, Animal father) {}

  record Port(String host, List<Integer> numbers) {}

  private static String digestOf(Object state) {
    return Simulation.of(1, id -> new Holder(state)).run().digest();
  }

  /** Each call makes new objects, whose identity hashes order the tables anew. */
  private static List<Object> crowd(long seed, int size) {
    Random random = new Random(seed);
    List<Customer> all = Stream.generate(Customer::new).limit(size).toList();
    Set<Customer> favoured = new HashSet<>();
    Map<Customer, Customer> payers = new IdentityHashMap<>();
    List<Customer> line = new ArrayList<>();
    for (int i = 1; i < size; i++) {
      Customer customer = all.get(i);
      customer.visits = random.nextInt(8) / 7;
      switch (random.nextInt(7)) {
        case 0 -> customer.friend = all.get(random.nextInt(i));
        case 1 -> customer.knows.add(all.get(random.nextInt(i)));
        case 2 -> favoured.add(customer);
        case 3 -> payers.put(customer, all.get(random.nextInt(i)));
        case 4 -> line.add(customer);
        default -> {}
      }
    }
    return new ArrayList<>(List.of(new HashSet<>(all), favoured, payers, payers.values(), line));
  }

  @Test
  void tablesOfLookAlikesHaveOneDigestWhateverTheirIdentityHashes() {
    for (int seed = 0; seed < 200; seed++) {
      int size = 2 + seed / 2;
      assertThat(digestOf(crowd(seed, size)))
          .as("seed %s", seed)
          .isEqualTo(digestOf(crowd(seed, size)));
    }
  }

  @Test
  void whichOfTwoLookAlikesAnotherFieldRefersToCounts() {
    Function<Boolean, Object> state =
        same -> {
          Customer one = new Customer();
          Customer other = new Customer();
          return List.of(
              new HashSet<>(List.of(one, other)), Set.of(one), Set.of(same ? one : other));
        };

    assertThat(digestOf(state.apply(true))).isNotEqualTo(digestOf(state.apply(false)));
  }

  @Test
  void aLongChainOfLookAlikesIsOrderedQuickly() {
    Supplier<Object> chain =
        () -> {
          Set<Customer> all = new HashSet<>();
          Customer last = null;
          for (int i = 0; i < 30_000; i++) {
            Customer next = new Customer();
            next.friend = i < 15_000 ? last : null;
            all.add(next);
            last = next;
          }
          return all;
        };

    assertThat(digestOf(chain.get())).isEqualTo(digestOf(chain.get()));
  }

  private static Animal pedigree(int generations, int firstGene, boolean twinsAreOneObject) {
    Animal cow = new Animal(firstGene, null, null);
    Animal bull = twinsAreOneObject ? cow : new Animal(firstGene, null, null);
    for (int i = 0; i < generations; i++) {
      Animal calf = new Animal(i, cow, bull);
      bull = twinsAreOneObject ? calf : new Animal(i, cow, bull);
      cow = calf;
    }
    return cow;
  }

  @Test
  void recordsThatSharePartsAreHashedByValueWithoutWalkingEveryPath() {
    String digest = digestOf(pedigree(20_000, 1, false));

    assertThat(digestOf(pedigree(20_000, 1, true))).isEqualTo(digest);
    assertThat(digestOf(pedigree(20_000, 2, false))).isNotEqualTo(digest);
  }

  @Test
  void manyEntriesThatLeadToOneLargeListOrTextCostLittleMoreThanIt() {
    List<Integer> large = new ArrayList<>(Collections.nCopies(200_000, 1));
    String text = "x".repeat(1 << 20);
    Map<Integer, Object> table = new HashMap<>();
    IntStream.range(0, 200_000).forEach(i -> table.put(i, i % 2 == 0 ? large : text));
    String before = digestOf(table);
    large.set(7, 2);

    assertThat(digestOf(table)).isNotEqualTo(before);
  }

  private static Map<Integer, StringBuilder> notes(int capacity) {
    Map<Integer, StringBuilder> notes = new HashMap<>(capacity);
    IntStream.range(0, 20).forEach(i -> notes.put(40 * i, new StringBuilder(capacity).append(i)));
    return notes;
  }

  @Test
  void capacitiesAndCachesDoNotCount() {
    Date printed = new Date(5);
    assertThat(printed.toString()).isNotEmpty();
    ByteArrayOutputStream roomy = new ByteArrayOutputStream(1000);

    assertThat(digestOf(notes(4))).isEqualTo(digestOf(notes(4096)));
    assertThat(digestOf(notes(4).entrySet())).isEqualTo(digestOf(notes(4096).entrySet()));
    assertThat(digestOf(notes(4).values())).isEqualTo(digestOf(notes(4096).values()));
    assertThat(digestOf(printed)).isEqualTo(digestOf(new Date(5)));
    assertThat(digestOf(roomy)).isEqualTo(digestOf(new ByteArrayOutputStream()));
  }

  @Test
  void whatAnObjectOfTheJdkMeansCounts() {
    List<Object> states =
        List.of(
            ByteBuffer.allocate(8),
            ByteBuffer.allocate(8).put((byte) 0),
            ByteBuffer.allocate(8).put(3, (byte) 1),
            new GregorianCalendar(2020, Calendar.MAY, 1),
            new GregorianCalendar(2020, Calendar.MAY, 2),
            new IllegalStateException(),
            new IllegalArgumentException(),
            notes(4));

    assertThat(states.stream().map(DigestTest::digestOf)).doesNotHaveDuplicates();
  }

  static final class Outer {
    int count;

    @SuppressWarnings("ClassCanBeStatic")
    final class Stock {
      int items;
    }

    final class Reader {
      int count() {
        return count;
      }
    }
  }

  static final class Apart {
    static final class Stock {
      int items;
    }
  }

  @Test
  void anOuterInstanceCountsOnlyIfTheInnerClassUsesIt() {
    Outer changed = new Outer();
    changed.count++;

    assertThat(digestOf(new Outer().new Stock())).isEqualTo(digestOf(new Apart.Stock()));
    assertThat(digestOf(new Outer().new Reader())).isNotEqualTo(digestOf(changed.new Reader()));
  }

  static List<Object> ordinaryStates() {
    Customer regular = new Customer();
    regular.visits = 3;
    regular.friend = regular;
    Map<Port, Object> byPort = new HashMap<>();
    for (int i = 0; i < 20; i++) {
      byPort.put(new Port("h" + i % 3, List.of(i, 2)), i % 2 == 0 ? new Random(i) : new int[i]);
    }
    return List.of(
        byPort,
        new HashMap<>(
            Map.of(1, regular, 2, BitSet.valueOf(new long[] {5}), 3, new Outer().new Reader())),
        new HashSet<>(List.of(new Customer(), new Customer(), new Customer())),
        List.of(new StringBuilder("a"), Optional.of(1.5), new Date(7), new BigDecimal("1.50")),
        new PriorityQueue<>(Comparator.comparing(Object::toString)),
        pedigree(14, 1, false));
  }

  /** The values were given by release 0.1.0. */
  @Test
  void digestsThatWereRightStayAsTheyWere() {
    assertThat(ordinaryStates().stream().map(DigestTest::digestOf))
        .containsExactly(
            "cef082eff3472ef5",
            "28c6e39301934074",
            "88219aa2148f44fd",
            "d7142c0ef067201c",
            "d3dbbb1bf4db4364",
            "93e018d0b57c45e4");
  }

  /** The value was given before the internal class behind a policy had its present name. */
  @Test
  void aHeldPolicyKeepsItsDigest() {
    assertThat(digestOf(Policy.lazy())).isEqualTo("36e7a5c91ffe1583");
  }
}
