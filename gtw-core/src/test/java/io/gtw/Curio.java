package io.gtw;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * The JDK's views, calendars, formats and other everyday classes as state. As in {@link Hoard},
 * each changes with a number and describes itself.
 */
@SuppressWarnings({"JdkObsolete", "JavaUtilDate"})
enum Curio {
  RESULTS_OF_COLLECTORS(() -> remade(Curio::collected)),
  VIEWS_OF_AN_ARRAY_LIST(() -> Views.listViews(new ArrayList<>())),
  VIEWS_OF_A_LINKED_LIST(() -> Views.listViews(new LinkedList<>())),
  VIEWS_OF_A_VECTOR(() -> Views.listViews(new Vector<>())),
  VIEWS_OF_OWN_LIST(() -> Views.listViews(new Heirs.Ring())),
  VIEWS_OF_OWN_ARRAY_LIST(() -> Views.listViews(new Heirs.Counted())),
  ITERATORS_OVER_FIXED_LISTS(Views::fixedLists),
  RANGES_OF_A_TREE_MAP(() -> Views.ranges(new TreeMap<>())),
  RANGES_OF_A_SKIP_LIST(() -> Views.ranges(new ConcurrentSkipListMap<>())),
  RANGES_OF_A_TREE_SET(() -> Views.ranges(new TreeSet<>())),
  RANGES_OF_OWN_TREE_SET(() -> Views.ranges(new Heirs.Podium())),
  VIEWS_OF_MAPS(Views::mapViews),
  ENTRIES_OF_A_HASH_MAP(() -> Views.entries(new HashMap<>())),
  ENTRIES_OF_A_LINKED_MAP(() -> Views.entries(new LinkedHashMap<>())),
  ENTRIES_OF_A_TREE_MAP(() -> Views.entries(new TreeMap<>())),
  CHECKED_COLLECTIONS(Views::checked),
  PROPERTIES(Curio::properties),
  CALENDAR(() -> calendar(new GregorianCalendar(TimeZone.getTimeZone("Europe/Oslo"), Locale.UK))),
  OWN_CALENDAR(() -> calendar(new Heirs.Diary())),
  FORMATS(Curio::formats),
  DATE_TIME_FORMATTERS(Curio::formatters),
  CLOCKS(Curio::clocks),
  EXCEPTIONS(Curio::exceptions),
  GENERATORS(Curio::generators),
  BUFFERS(Curio::buffers),
  SUMS(Curio::sums),
  LOCKS_AND_ADDRESSES(Curio::locksAndAddresses),
  COMPOSED_OPERATORS(Curio::operators),
  STREAMS_IN_MEMORY(Curio::streams),
  PATTERN_WITH_A_FLAG_IN_ITS_TEXT(Curio::pattern),
  OWN_SUBCLASSES(Heirs::new),
  SET_OF_OBJECTS_WITH_NO_HASH_CODE(Curio::byIdentity);

  final Supplier<IntFunction<String>> maker;

  Curio(Supplier<IntFunction<String>> maker) {
    this.maker = maker;
  }

  /** Holds what it last made until the next number. */
  private static IntFunction<String> remade(IntFunction<Object> make) {
    Object[] held = {null};
    return n -> {
      String before = String.valueOf(held[0]);
      held[0] = make.apply(n);
      return before;
    };
  }

  private static Object collected(int n) {
    List<Integer> all = IntStream.range(0, n % 9).boxed().toList();
    Map<Boolean, List<Integer>> halves =
        all.stream().collect(Collectors.partitioningBy(each -> each % 2 == 0));
    return List.of(
        halves,
        halves.keySet(),
        halves.values(),
        halves.entrySet(),
        all.stream().collect(Collectors.groupingBy(each -> each % 3, Collectors.counting())),
        all.stream().collect(Collectors.groupingByConcurrent(each -> each % 3)),
        all.stream().collect(Collectors.toUnmodifiableList()),
        all.stream().collect(Collectors.summarizingInt(each -> each)).getSum());
  }

  private static IntFunction<String> properties() {
    Properties defaults = new Properties();
    Properties properties = new Properties(defaults);
    return n -> {
      (n % 3 == 0 ? properties : defaults).setProperty("k" + n % 7, "v" + n);
      return properties.getProperty("k" + n * 3 % 7) + properties;
    };
  }

  /** Fields are left set but unresolved from one number to the next. */
  private static IntFunction<String> calendar(Calendar calendar) {
    calendar.setTimeInMillis(1_600_000_000_000L);
    Date last = new Date(0);
    return n -> {
      switch (n % 4) {
        case 0 -> calendar.set(Calendar.DAY_OF_MONTH, 31);
        case 1 -> calendar.set(Calendar.MONTH, n % 12);
        case 2 -> calendar.roll(Calendar.WEEK_OF_YEAR, n);
        default -> {
          calendar.add(Calendar.HOUR, 7 * n);
          last.setTime(last.getTime() / 2 + calendar.getTimeInMillis());
        }
      }
      return "" + last.getTime();
    };
  }

  private static IntFunction<String> formats() {
    DecimalFormat number = new DecimalFormat("#,##0.0#", new DecimalFormatSymbols(Locale.GERMANY));
    SimpleDateFormat date = new SimpleDateFormat("yy-MM-dd HH:mm", Locale.UK);
    date.setTimeZone(TimeZone.getTimeZone("UTC"));
    TimeZone zone = TimeZone.getTimeZone("Asia/Tokyo");
    return n -> {
      String seen = number.format(1234.5678 * n) + date.format(new Date(99_999_999L * n));
      number.setMaximumFractionDigits(n % 4);
      number.setRoundingMode(n % 2 == 0 ? RoundingMode.UP : RoundingMode.DOWN);
      number.setPositiveSuffix(n % 3 == 0 ? "kg" : "");
      date.setTimeZone(n % 2 == 0 ? zone : TimeZone.getTimeZone("GMT+02:00"));
      return seen;
    };
  }

  private static IntFunction<String> formatters() {
    DateTimeFormatter[] held = {DateTimeFormatter.ofPattern("d.M.uu")};
    return n -> {
      String seen = held[0].format(Instant.ofEpochSecond(999_999L * n).atZone(ZoneOffset.UTC));
      held[0] =
          switch (n % 4) {
            case 0 -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.withZone(ZoneId.of("Asia/Tokyo"));
            case 1 -> DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm[:ss.SSS]XXX");
            case 2 -> DateTimeFormatter.ofPattern("EEEE, d MMMM 'at' h 'o''clock'", Locale.UK);
            default -> DateTimeFormatter.ofPattern("yyyyMMddHHmm");
          };
      return seen;
    };
  }

  private static IntFunction<String> clocks() {
    Heirs.Dial dial = new Heirs.Dial();
    Clock[] clocks = {dial, Clock.offset(dial, Duration.ofHours(1)), dial};
    return n -> {
      String seen = Arrays.stream(clocks).map(Clock::millis).toList().toString();
      dial.millis += 700L * n;
      clocks[2] =
          n % 2 == 0
              ? Clock.fixed(dial.instant(), ZoneOffset.UTC)
              : Clock.tick(dial, Duration.ofSeconds(1));
      return seen;
    };
  }

  private static IntFunction<String> exceptions() {
    Throwable[] last = {new IllegalStateException()};
    return n -> {
      Throwable before = last[0];
      String seen = before + " " + before.getCause() + Arrays.toString(before.getSuppressed());
      if (before instanceof ParseException failure) {
        seen += failure.getErrorOffset() + " " + failure.initCause(null).getCause();
      }
      last[0] =
          switch (n % 4) {
            case 0 -> new ParseException("at " + n, n);
            case 1 -> new Heirs.Shortage(n, before);
            case 2 -> new UncheckedIOException(new IOException("disk " + n));
            default -> new NullPointerException();
          };
      last[0].addSuppressed(new ArithmeticException("over " + n));
      return seen;
    };
  }

  private static IntFunction<String> generators() {
    List<RandomGenerator> generators =
        Stream.of("L32X64MixRandom", "L64X128MixRandom", "L128X1024MixRandom", "Xoshiro256PlusPlus")
            .map(name -> RandomGeneratorFactory.<RandomGenerator>of(name).create(7))
            .toList();
    return n -> "" + generators.get(n % 4).nextLong();
  }

  private static IntFunction<String> buffers() {
    byte[] array = new byte[24];
    ByteBuffer whole = ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN).mark();
    ByteBuffer part = whole.slice(4, 12).asReadOnlyBuffer();
    DoubleBuffer reals = DoubleBuffer.allocate(5);
    CharBuffer letters = CharBuffer.allocate(6);
    return n -> {
      (whole.hasRemaining() ? whole : whole.reset()).putInt(n);
      array[n % 24]++;
      (reals.hasRemaining() ? reals : reals.clear()).put(n);
      (letters.hasRemaining() ? letters : letters.clear()).put((char) ('a' + n % 26));
      return part.getLong(n % 4)
          + Arrays.toString(array)
          + Arrays.toString(reals.array())
          + letters.duplicate().flip();
    };
  }

  private static IntFunction<String> sums() {
    LongAdder longs = new LongAdder();
    DoubleAdder reals = new DoubleAdder();
    LongAccumulator most = new LongAccumulator(Math::max, -1);
    DoubleAccumulator fading = new DoubleAccumulator((sum, x) -> Math.floor(sum / 2) + x, 0);
    AtomicReferenceArray<String> slots = new AtomicReferenceArray<>(3);
    AtomicStampedReference<String> stamped = new AtomicStampedReference<>("", 0);
    StringJoiner joiner = new StringJoiner(",", "<", ">");
    List<Checksum> checksums = List.of(new CRC32(), new CRC32C(), new Adler32());
    return n -> {
      longs.add(n);
      reals.add(n / 4.0);
      most.accumulate(n);
      fading.accumulate(n);
      slots.set(n % 3, "" + n);
      stamped.set("" + n, stamped.getStamp() + 1);
      checksums.forEach(checksum -> checksum.update(n));
      return List.of(longs, reals, most, fading, slots, stamped.getStamp(), joiner.add("" + n))
          + checksums.stream().map(Checksum::getValue).toList().toString();
    };
  }

  private static IntFunction<String> locksAndAddresses() {
    Lock lock = new ReentrantLock();
    Semaphore permits = new Semaphore(3);
    InetSocketAddress[] peer = {null};
    return n -> {
      lock.lock();
      try {
        String seen = peer[0] + " " + permits.tryAcquire(2);
        permits.release(n % 3);
        byte[] bytes = new byte[n % 2 == 0 ? 4 : 16];
        bytes[3] = (byte) n;
        peer[0] =
            new InetSocketAddress(InetAddress.getByAddress(n % 3 == 0 ? "node" : null, bytes), n);
        return seen;
      } catch (UnknownHostException e) {
        throw new UncheckedIOException(e);
      } finally {
        lock.unlock();
      }
    };
  }

  private static IntFunction<String> operators() {
    int[] calls = {0};
    IntUnaryOperator count = n -> n + calls[0]++;
    IntUnaryOperator chain = count.andThen(n -> 3 * n).compose(n -> n + 1);
    IntPredicate test = ((IntPredicate) n -> n % 2 == 0).negate().and(n -> n > 9).or(n -> n == 4);
    BiFunction<Integer, Integer, String> larger =
        BinaryOperator.<Integer>maxBy(Comparator.naturalOrder()).andThen(n -> "#" + n);
    Predicate<Integer> seven = Predicate.isEqual(7);
    return n -> chain.applyAsInt(n) + larger.apply(n, 20) + test.test(n) + seven.test(n);
  }

  private static IntFunction<String> streams() {
    StringWriter text = new StringWriter();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream(new byte[] {1, 2, 3, 4, 5, 6, 7, 8, 9});
    return n -> {
      out.write(in.read() + n);
      return text.append((char) ('a' + n % 26)) + Arrays.toString(out.toByteArray());
    };
  }

  private static IntFunction<String> pattern() {
    Pattern[] held = {Pattern.compile("")};
    return n -> {
      String seen = held[0].matcher("Ab").matches() + " " + held[0].matcher("aB").matches();
      held[0] = Pattern.compile("a(?i)b");
      return seen;
    };
  }

  private static IntFunction<String> byIdentity() {
    Set<int[]> inside = new HashSet<>();
    Queue<int[]> line = new ArrayDeque<>();
    return n -> {
      int[] visitor = {n % 2};
      inside.add(visitor);
      line.add(visitor);
      return (line.size() > 5 && inside.remove(line.remove())) + " " + inside.size();
    };
  }
}
