package io.gtw;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shapes of state beyond {@link Hoard}'s that are hard to put in a file. */
enum Trove {
  RECORD_WHOSE_CONSTRUCTOR_CHANGES_ITS_PARTS(Doubling::new),
  METHOD_REFERENCES_AS_PHASES(Phases::new),
  LAMBDAS_ON_A_CYCLE(Knot::new),
  COMPOSED_FUNCTIONS(Trove::composed),
  CONSTANTS_COMPARED_BY_IDENTITY(Sentinels::new),
  SUBCLASS_OF_A_JDK_MAP(() -> map(new Cache(), n -> n % 9)),
  MAP_THAT_WAS_ONCE_LARGE(Trove::shrunk),
  MAP_OF_TREES(() -> map(new HashMap<>(64), n -> n % 2 + (n * 37 % 101 << 6))),
  HASHTABLE(() -> map(new Hashtable<>(), n -> n * 11)),
  SKIP_LIST(() -> map(new ConcurrentSkipListMap<>(Comparator.<Integer>reverseOrder()), n -> n)),
  LOGGED_MAP(() -> map(new LoggedMap<>(), n -> n)),
  KEYS_THAT_HOLD_THEIR_OWN_SET(Club::new),
  QUEUE_WHOSE_ORDER_READS_OTHER_STATE(Ranking::new),
  WRAPPERS_AND_VIEWS(Trove::wrapped),
  VALUES(Trove::immutables),
  HOLDERS(Trove::holders),
  LOGGED_CONTAINERS(Trove::logged);

  final Supplier<IntFunction<String>> maker;

  Trove(Supplier<IntFunction<String>> maker) {
    this.maker = maker;
  }

  private static <K> IntFunction<String> map(Map<K, Integer> map, IntFunction<K> key) {
    return n -> {
      map.merge(key.apply(n), n, Integer::sum);
      map.remove(key.apply(n * 7 % 41));
      return map.toString();
    };
  }

  private static IntFunction<String> shrunk() {
    Map<Integer, Integer> map = new HashMap<>();
    IntStream.range(0, 1000).forEach(n -> map.put(n, n));
    map.clear();
    return map(map, n -> n * 53);
  }

  private static IntFunction<String> composed() {
    int[] calls = {0};
    Function<Integer, Integer> count = n -> n + calls[0]++;
    Function<Integer, Integer> chain =
        count.andThen(n -> 3 * n).compose((Integer n) -> n + 1).andThen(Function.identity());
    Predicate<Integer> even = n -> n % 2 == 0;
    Predicate<Integer> test = even.negate().and(n -> n > 9).or(n -> n == 4);
    Comparator<String> order =
        Comparator.comparing(String::length, Comparator.reverseOrder())
            .thenComparingDouble(text -> text.charAt(0))
            .thenComparing(String::toString)
            .reversed();
    Set<String> texts = new TreeSet<>(Comparator.nullsFirst(order));
    return n -> {
      texts.add("" + n * n);
      return calls[0] + " " + chain.apply(n) + test.test(n) + texts;
    };
  }

  private static IntFunction<String> wrapped() {
    Integer[] array = {1, 2, 3};
    List<Integer> list = new ArrayList<>();
    Map<Integer, Integer> map = new LinkedHashMap<>();
    Set<Integer> keys = ConcurrentHashMap.newKeySet();
    Set<Integer> fromMap = Collections.newSetFromMap(new HashMap<>());
    List<Object> views =
        List.of(
            Arrays.asList(array),
            Collections.unmodifiableList(list),
            Collections.unmodifiableMap(map),
            map.keySet(),
            map.values(),
            Map.of("list", list),
            Set.of(List.of(1, 2)),
            Stream.of(list, null).toList(),
            Collections.singletonList(list),
            Collections.emptyList(),
            Optional.of(list),
            Map.entry(keys, fromMap));
    return n -> {
      array[n % 3] += n;
      list.add(n);
      map.put(n % 7, n);
      return keys.add(n % 13) + " " + fromMap.add(n % 11) + views;
    };
  }

  private static IntFunction<String> immutables() {
    Object[] held = new Object[1];
    return n -> {
      String before = String.valueOf(held[0]);
      Instant instant = Instant.ofEpochSecond(1000L * n, n);
      ZonedDateTime zoned = instant.atZone(ZoneId.of("Europe/Oslo"));
      held[0] =
          List.of(
              List.of((byte) -n, (short) -n, (char) (0xd800 + n), -0.0, Float.NaN, Long.MIN_VALUE),
              List.of(BigInteger.TEN.pow(n).negate(), BigDecimal.valueOf(100L * n, 2)),
              List.of(instant, zoned, zoned.toLocalDate(), zoned.toLocalDateTime(), Year.of(n)),
              List.of(zoned.toOffsetDateTime(), zoned.getDayOfWeek(), YearMonth.from(zoned)),
              List.of(Duration.ofNanos(n), Period.ofDays(n), new UUID(n, n), Path.of("a" + n)),
              List.of(Pattern.compile("a{" + n + "}"), Trove.class, "\ud800é" + n));
      return before;
    };
  }

  private static IntFunction<String> holders() {
    Random random = new Random(3);
    SplittableRandom splittable = new SplittableRandom(4);
    RandomStream stream = RandomStream.of(5);
    DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
    AtomicReference<OptionalInt> last = new AtomicReference<>(OptionalInt.empty());
    Map<Object, Object> byIdentity = new IdentityHashMap<>(Map.of(summary, "found"));
    Queue<Integer> ring = new ArrayBlockingQueue<>(30);
    char[] letters = new char[3];
    float[] floats = new float[3];
    boolean[] flags = new boolean[3];
    return n -> {
      summary.accept(random.nextGaussian());
      letters[n % 3] += (char) (n << 8);
      floats[n % 3] -= n;
      flags[n % 3] ^= true;
      return List.of(summary, splittable.ints(2).sum(), stream.nextLong(), byIdentity.get(summary))
          + (last.getAndSet(OptionalInt.of(n)) + " " + ring.offer(n) + new String(letters))
          + (Arrays.toString(floats) + Arrays.toString(flags));
    };
  }

  private static IntFunction<String> logged() {
    LoggedQueue<Integer> queue = new LoggedQueue<>();
    LoggedIntArray ints = new LoggedIntArray(3);
    LoggedDoubleArray reals = new LoggedDoubleArray(3);
    Histogram histogram = new Histogram("h");
    Series series = new Series("s", 1);
    return n -> {
      queue.add(n % 3 == 0 && !queue.isEmpty() ? queue.remove() : n);
      histogram.add(n);
      series.set(n);
      return "" + queue + ints.add(n % 3, n) + reals.add(n % 3, n) + histogram + series;
    };
  }

  private static final class Doubling implements IntFunction<String> {
    private record Twice(int n, List<Integer> list, Twice before) {
      Twice {
        n *= 2;
        list = new ArrayList<>(list);
      }
    }

    private Twice twice = new Twice(1, List.of(), null);
    private List<Integer> alias = twice.list();

    @Override
    public String apply(int n) {
      alias.add(n);
      twice = new Twice(n, twice.list(), n % 4 == 0 ? null : twice);
      alias = twice.list();
      return twice.toString();
    }
  }

  private static final class Phases implements IntFunction<String> {
    private IntFunction<String> phase = this::rise;
    private Function<Object, String> show = Object::toString;

    private String rise(int n) {
      phase = n % 3 == 0 ? this::fall : m -> rise(m) + n;
      return "rise";
    }

    private String fall(int n) {
      double half = n / 2.0;
      phase = n % 2 == 0 ? this::rise : m -> fall(m) + half;
      show = n % 2 == 0 ? String::valueOf : Objects::toString;
      return "fall";
    }

    @Override
    public String apply(int n) {
      return show.apply(phase.apply(n));
    }
  }

  private static final class Knot implements IntFunction<String> {
    private record Loop(List<Supplier<Object>> suppliers) {}

    private Loop loop = new Loop(List.of());

    @Override
    public String apply(int n) {
      boolean closed = loop.suppliers().stream().allMatch(each -> each.get() == loop);
      Loop next = new Loop(new ArrayList<>());
      next.suppliers().add(() -> next);
      loop = next;
      return "" + closed;
    }
  }

  private static final class Sentinels implements IntFunction<String> {
    private record Mood(String name) {}

    private static final Object IDLE = new Object();
    private static final List<Mood> MOODS = List.of(new Mood("a"), new Mood("a"));
    private Object state;
    private Mood mood;
    private String word;

    @Override
    public String apply(int n) {
      String seen = (state == IDLE) + " " + (mood == MOODS.get(1)) + (word == (Object) "literal");
      state = IDLE;
      mood = MOODS.get(1);
      word = "literal";
      return seen;
    }
  }

  @SuppressWarnings("serial")
  private static final class Cache extends LinkedHashMap<Integer, Integer> {
    private int added;

    Cache() {
      super(4, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
      return size() > 3 + added++ % 3;
    }
  }

  private static final class Ranking implements IntFunction<String> {
    private final Queue<Integer> heap = new PriorityQueue<>(Comparator.comparing(this::rank));
    private final List<Integer> ranks = new ArrayList<>();

    private int rank(int index) {
      return ranks.get(index);
    }

    @Override
    public String apply(int n) {
      ranks.add(n * 7 % 5);
      heap.add(ranks.size() - 1);
      return n % 3 == 0 ? "" + heap.remove() : "";
    }
  }

  private static final class Club implements IntFunction<String> {
    private record Member(List<Integer> name, Club club) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Member member && name.equals(member.name);
      }

      @Override
      public int hashCode() {
        return name.hashCode();
      }
    }

    private static final class Roll {
      final Set<Member> members = new HashSet<>();
    }

    private Member latest;
    private final Roll roll = new Roll();

    @Override
    public String apply(int n) {
      boolean known = roll.members.contains(latest);
      latest = new Member(new ArrayList<>(List.of(n)), new Club());
      latest.club().roll.members.addAll(List.of(latest));
      roll.members.add(latest);
      return known + " " + roll.members.stream().map(Member::name).toList();
    }
  }
}
