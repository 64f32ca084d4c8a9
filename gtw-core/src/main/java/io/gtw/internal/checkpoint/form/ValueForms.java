package io.gtw.internal.checkpoint.form;

import static io.gtw.internal.checkpoint.form.Form.built;
import static io.gtw.internal.checkpoint.form.Form.converted;
import static io.gtw.internal.checkpoint.form.Form.filled;
import static io.gtw.internal.checkpoint.form.Form.ofFields;

import io.gtw.internal.policy.SyncPolicy;
import io.gtw.internal.random.RandomState;
import io.gtw.internal.random.Streams;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.AbstractMap;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Currency;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The forms of the JDK's values and small holders, and of the kernel's that an LP can reach. */
final class ValueForms {
  private ValueForms() {}

  static List<Form> all() {
    return Stream.of(values(), times(), holders(), orders(), kernel())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Form> values() {
    return List.of(
        converted("big-integer", BigInteger.class, BigInteger::toByteArray, BigInteger::new),
        spelt("big-decimal", BigDecimal.class, BigDecimal::new),
        spelt("math-context", MathContext.class, MathContext::new),
        spelt("uuid", UUID.class, UUID::fromString),
        spelt("currency", Currency.class, Currency::getInstance),
        spelt("file", File.class, File::new),
        spelt("path", Path.class, Path::of),
        spelt("uri", URI.class, URI::create),
        spelt("charset", Charset.class, Charset::forName),
        converted("locale", Locale.class, Locale::toLanguageTag, Locale::forLanguageTag),
        built(
            "pattern",
            Pattern.class,
            r -> List.of(r.pattern(), r.flags()),
            p -> Pattern.compile(p.take(), p.take())));
  }

  private static List<Form> times() {
    return List.of(
        spelt("duration", Duration.class, Duration::parse),
        spelt("period", Period.class, Period::parse),
        spelt("instant", Instant.class, Instant::parse),
        spelt("date", LocalDate.class, LocalDate::parse),
        spelt("time", LocalTime.class, LocalTime::parse),
        spelt("date-time", LocalDateTime.class, LocalDateTime::parse),
        spelt("offset-time", OffsetTime.class, OffsetTime::parse),
        spelt("offset-date-time", OffsetDateTime.class, OffsetDateTime::parse),
        spelt("zoned-date-time", ZonedDateTime.class, ZonedDateTime::parse),
        spelt("zone", ZoneId.class, ZoneId::of),
        spelt("month-day", MonthDay.class, MonthDay::parse),
        spelt("year", Year.class, text -> Year.of(Integer.parseInt(text))),
        built(
            "year-month",
            YearMonth.class,
            m -> List.of(m.getYear(), m.getMonthValue()),
            p -> YearMonth.of(p.take(), p.<Integer>take())));
  }

  @SuppressWarnings({"UnnecessaryStringBuilder", "JdkObsolete"})
  private static List<Form> holders() {
    return List.of(
        ofFields("plain-object", Object.class),
        spelt("string-builder", StringBuilder.class, StringBuilder::new).filled(),
        spelt("string-buffer", StringBuffer.class, StringBuffer::new).filled(),
        converted("bit-set", BitSet.class, BitSet::toLongArray, BitSet::valueOf).filled(),
        ofFields("random", Random.class, "seed", "haveNextNextGaussian", "nextNextGaussian"),
        ofFields(
            "splittable-random",
            SplittableRandom.class,
            () -> new SplittableRandom(0),
            List.of("seed", "gamma")),
        ofFields("atomic-long", AtomicLong.class, "value"),
        ofFields("atomic-int", AtomicInteger.class, "value"),
        ofFields("atomic-boolean", AtomicBoolean.class, "value"),
        ofFields("atomic-reference", AtomicReference.class, "value"),
        ofFields("atomic-ints", AtomicIntegerArray.class, "array"),
        ofFields("atomic-longs", AtomicLongArray.class, "array"),
        ofFields("int-summary", IntSummaryStatistics.class, "count", "sum", "min", "max"),
        ofFields("long-summary", LongSummaryStatistics.class, "count", "sum", "min", "max"),
        ofFields(
            "double-summary",
            DoubleSummaryStatistics.class,
            "count",
            "sum",
            "sumCompensation",
            "simpleSum",
            "min",
            "max"),
        ofFields("optional", Optional.class, "value"),
        ofFields("optional-int", OptionalInt.class, "isPresent", "value"),
        ofFields("optional-long", OptionalLong.class, "isPresent", "value"),
        ofFields("optional-double", OptionalDouble.class, "isPresent", "value"),
        ofFields("entry", AbstractMap.SimpleEntry.class, "key", "value"),
        ofFields("immutable-entry", AbstractMap.SimpleImmutableEntry.class, "key", "value"),
        ofFields("map-entry", Map.entry(0, 0).getClass(), "key", "value"));
  }

  private static List<Form> orders() {
    Comparator<String> any = String.CASE_INSENSITIVE_ORDER;
    return List.of(
        constant("natural-order", Comparator.naturalOrder()),
        constant("reverse-order", Comparator.reverseOrder()),
        constant("case-insensitive-order", any),
        ofFields("reversed", any.reversed().getClass(), "cmp"),
        ofFields("nulls-order", Comparator.nullsFirst(any).getClass(), "nullFirst", "real"));
  }

  private static List<Form> kernel() {
    return List.of(
        filled(
            "stream",
            RandomState.class,
            state -> List.of(Streams.position(state)),
            parts -> {
              RandomState state = Streams.standalone(0);
              Streams.moveTo(state, parts.take());
              return state;
            }),
        built(
            "policy",
            SyncPolicy.class,
            c -> List.of(c.speculates(), c.withholds(), c.lazy(), c.ahead()),
            p -> new SyncPolicy(p.take(), p.take(), p.take(), p.take())));
  }

  static Form constant(String name, Object only) {
    return built(name, only.getClass(), object -> List.of(), parts -> only);
  }

  private static <T> Form spelt(String name, Class<T> type, Function<String, Object> parser) {
    return converted(name, type, Object::toString, parser);
  }
}
