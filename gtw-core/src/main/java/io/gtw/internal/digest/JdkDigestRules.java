package io.gtw.internal.digest;

import io.gtw.internal.reflect.Classes;
import io.gtw.internal.state.Mutability;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.Slot;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.Buffer;
import java.security.MessageDigest;
import java.text.Collator;
import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * What the digest takes in place of the fields of those JDK classes that keep caches, capacities or
 * addresses, or whose fields differ between JDKs. Any other class is hashed by its fields.
 */
final class JdkDigestRules {
  /** A class, and how to label the parts of one of its objects. */
  private record Rule<T>(Class<T> type, Function<T, Map<String, Object>> parts) {
    Map<String, Object> apply(Object object) {
      return parts.apply(type.cast(object));
    }
  }

  /** Made on first use, which most runs never come to. */
  private static final class Rules {
    static final List<Rule<?>> ALL =
        List.of(
            new Rule<>(BitSet.class, bits -> Map.of("words", bits.toLongArray())),
            new Rule<>(CharSequence.class, JdkDigestRules::text),
            new Rule<>(StringWriter.class, JdkDigestRules::text),
            new Rule<>(BigDecimal.class, number -> Map.of("text", number.toEngineeringString())),
            new Rule<>(BigInteger.class, number -> Map.of("bytes", number.toByteArray())),
            new Rule<>(File.class, file -> Map.of("path", file.getPath())),
            new Rule<>(ByteArrayOutputStream.class, out -> Map.of("bytes", out.toByteArray())),
            // The JVM words its own messages, and may leave them out of compiled code.
            new Rule<>(Throwable.class, thrown -> Map.of("class", thrown.getClass().getName())),
            new Rule<>(Buffer.class, JdkDigestRules::ofBuffer),
            new Rule<>(Calendar.class, JdkDigestRules::ofCalendar),
            new Rule<>(
                TimeZone.class, zone -> two("id", zone.getID(), "offset", zone.getRawOffset())),
            new Rule<>(SimpleDateFormat.class, format -> text(format.toPattern())),
            new Rule<>(DecimalFormat.class, format -> text(format.toPattern())),
            new Rule<>(MessageFormat.class, format -> text(format.toPattern())),
            new Rule<>(DateFormatSymbols.class, symbols -> Map.of()),
            new Rule<>(Collator.class, collator -> Map.of("strength", collator.getStrength())),
            new Rule<>(Collector.class, collector -> Map.of()),
            new Rule<>(Matcher.class, match -> two("start", match.start(), "end", match.end())),
            new Rule<>(MessageDigest.class, JdkDigestRules::ofMessageDigest),
            new Rule<>(Map.Entry.class, e -> two("key", e.getKey(), "value", e.getValue())),
            new Rule<>(Iterator.class, JdkDigestRules::ofIterator));
  }

  private JdkDigestRules() {}

  /** For a class, or the JDK class that it extends; null if that counts by its fields. */
  static @Nullable Function<Object, Map<String, Object>> of(Class<?> type) {
    Class<?> base = Classes.jdkBaseOf(type);
    if (base == Object.class || base == Record.class || isPlain(base)) {
      return null;
    }
    for (Rule<?> rule : Rules.ALL) {
      if (rule.type().isAssignableFrom(base)) {
        return rule::apply;
      }
    }
    return null;
  }

  /** The entries and iterators that neither lead into a map's nodes nor count a list's changes. */
  private static boolean isPlain(Class<?> type) {
    if (Iterator.class.isAssignableFrom(type)) {
      return !Map.class.isAssignableFrom(type.getNestHost()) && !watchesAList(type);
    }
    return type.getNestHost() == AbstractMap.class
        || type.getName().equals("java.util.KeyValueHolder");
  }

  private static boolean watchesAList(Class<?> iterator) {
    return List.class.isAssignableFrom(iterator.getNestHost())
        && Mutability.fieldsOf(iterator).stream()
            .anyMatch(field -> field.getName().equals("expectedModCount"));
  }

  private static Map<String, Object> text(Object text) {
    return Map.of("text", text.toString());
  }

  private static Map<String, Object> two(
      String label, @Nullable Object part, String otherLabel, @Nullable Object other) {
    Map<String, Object> parts = new LinkedHashMap<>();
    parts.put(label, Objects.requireNonNullElse(part, void.class));
    parts.put(otherLabel, Objects.requireNonNullElse(other, void.class));
    return parts;
  }

  private static Map<String, Object> ofIterator(Object iterator) {
    if (watchesAList(iterator.getClass())) {
      Slot place =
          Arrays.stream(Shape.of(iterator.getClass()).slots)
              .filter(slot -> slot.name().equals("cursor") || slot.name().equals("nextIndex"))
              .findFirst()
              .orElseThrow();
      return two("list", field(iterator, "this$0"), "index", place.bits(iterator));
    }
    Object next = field(iterator, "next");
    return next == null ? Map.of() : Map.of("next", next);
  }

  /** A heap buffer has an array, and a view has a buffer of bytes. */
  private static Map<String, Object> ofBuffer(Buffer buffer) {
    Map<String, Object> parts = two("position", buffer.position(), "limit", buffer.limit());
    parts.putAll(two("array", field(buffer, "hb"), "buffer", field(buffer, "bb")));
    return parts;
  }

  /** Reading a calendar fills in its fields, which decides how later changes combine. */
  private static Map<String, Object> ofCalendar(Calendar calendar) {
    Calendar copy = (Calendar) calendar.clone();
    return two("timeInMillis", copy.getTimeInMillis(), "timeZone", copy.getTimeZone().getID());
  }

  private static Map<String, Object> ofMessageDigest(MessageDigest digest) {
    try {
      return Map.of("digest", ((MessageDigest) digest.clone()).digest());
    } catch (CloneNotSupportedException e) {
      return text(digest.getAlgorithm());
    }
  }

  private static @Nullable Object field(Object owner, String name) {
    return Shape.of(owner.getClass()).referenceIn(owner, name);
  }
}
