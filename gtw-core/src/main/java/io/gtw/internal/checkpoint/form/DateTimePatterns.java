package io.gtw.internal.checkpoint.form;

import io.gtw.internal.jdk.Trusted;
import java.lang.reflect.Field;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pattern of a {@link DateTimeFormatter}, which keeps none. Its text describes its
 * elements one after another, and each is looked up among those that a run of one letter gives.
 */
final class DateTimePatterns {
  private static final Map<String, DateTimeFormatter> NAMED = named();

  /** From the description of an element to its letters. */
  private static final Map<String, String> ELEMENTS = elements();

  /** Two quotes end one literal and begin the next, unless they stand within a word. */
  private static final Pattern QUOTED = Pattern.compile("''|'(?:[^']|(?<=\\p{L})''(?=\\p{L}))+'");

  private DateTimePatterns() {}

  /** A name or a pattern, the locale, the zone, how it resolves, and whether it is bound to ISO. */
  static List<?> split(DateTimeFormatter formatter) {
    String name =
        NAMED.entrySet().stream()
            .filter(each -> each.getValue().toString().equals(formatter.toString()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(null);
    List<@Nullable Object> parts =
        Arrays.asList(
            name,
            name == null ? patternOf(formatter.toString()) : null,
            formatter.getLocale(),
            formatter.getZone(),
            formatter.getResolverStyle(),
            formatter.getChronology() != null);
    if (!actAlike(formatter, join(new Parts(parts)))) {
      throw beyondPatterns();
    }
    return parts;
  }

  static DateTimeFormatter join(Parts parts) {
    DateTimeFormatter named = NAMED.get(Objects.requireNonNullElse((String) parts.next(), ""));
    String pattern = Objects.requireNonNullElse((String) parts.next(), "");
    return (named != null ? named : DateTimeFormatter.ofPattern(pattern))
        .withLocale(parts.take())
        .withZone((ZoneId) parts.next())
        .withResolverStyle(parts.take())
        .withChronology(parts.<Boolean>take() ? IsoChronology.INSTANCE : null);
  }

  private static String patternOf(String description) {
    StringBuilder pattern = new StringBuilder();
    for (String rest = description; !rest.isEmpty(); ) {
      Matcher quoted = QUOTED.matcher(rest);
      if (quoted.lookingAt()) {
        // Quoted texts side by side would read as one with a quote in it, so others go bare.
        String text = quoted.group();
        boolean bare = text.length() == 3 && !text.matches("'[A-Za-z\\[\\]{}#]'");
        pattern.append(bare ? text.substring(1, 2) : text);
        rest = rest.substring(quoted.end());
      } else {
        String element =
            ELEMENTS.keySet().stream()
                .filter(rest::startsWith)
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(DateTimePatterns::beyondPatterns);
        pattern.append(ELEMENTS.get(element));
        rest = rest.substring(element.length());
      }
    }
    return pattern.toString();
  }

  /** A description does not show texts that a builder was given for months, days and the like. */
  private static boolean actAlike(DateTimeFormatter one, DateTimeFormatter other) {
    ZonedDateTime start = ZonedDateTime.of(2001, 1, 2, 3, 4, 5, 6, ZoneOffset.ofHours(1));
    return one.toString().equals(other.toString())
        && one.getResolverFields() == null
        && one.getDecimalStyle().equals(other.getDecimalStyle())
        && Objects.equals(one.getChronology(), other.getChronology())
        && Stream.iterate(start, time -> time.plusDays(29).plusHours(5))
            .limit(14)
            .allMatch(time -> one.format(time).equals(other.format(time)));
  }

  private static Unsavable beyondPatterns() {
    return new Unsavable(
        "is a DateTimeFormatter that no pattern gives, which a checkpoint can hold only if it is"
            + " made in a constructor or is a constant");
  }

  private static Map<String, DateTimeFormatter> named() {
    Map<String, DateTimeFormatter> named = new TreeMap<>();
    for (Field field : DateTimeFormatter.class.getFields()) {
      if (Trusted.valueOf(field) instanceof DateTimeFormatter constant) {
        named.put(field.getName(), constant);
      }
    }
    for (FormatStyle style : FormatStyle.values()) {
      named.put(style + " date", DateTimeFormatter.ofLocalizedDate(style));
      named.put(style + " time", DateTimeFormatter.ofLocalizedTime(style));
      for (FormatStyle time : FormatStyle.values()) {
        named.put(style + " " + time, DateTimeFormatter.ofLocalizedDateTime(style, time));
      }
    }
    return named;
  }

  private static Map<String, String> elements() {
    Map<String, String> elements = new HashMap<>(Map.of("[", "[", "]", "]"));
    for (char letter : "GuyDMLdQqYwWEecFaBhKkHmsSAnNVvzOXxZ".toCharArray()) {
      for (int count = 1; count <= 9; count++) {
        String letters = String.valueOf(letter).repeat(count);
        try {
          elements.putIfAbsent(DateTimeFormatter.ofPattern(letters).toString(), letters);
        } catch (IllegalArgumentException e) {
          // That letter does not come so many times.
        }
      }
    }
    return elements;
  }
}
