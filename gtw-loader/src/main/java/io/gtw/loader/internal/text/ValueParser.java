package io.gtw.loader.internal.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the values of options, alike in every locale. Each method throws IllegalArgumentException
 * with what it expected.
 */
public final class ValueParser {
  private static final Pattern AMOUNT =
      Pattern.compile("([-+]?(?:\\d[\\d_]*+\\.?+\\d*+|\\.\\d++)(?:e[-+]?\\d{1,4})?) ?([a-z]*)");
  private static final Map<String, Long> NO_UNIT = Map.of("", 1L);
  private static final Map<String, Long> BYTES =
      Map.of("", 1L, "k", 1L << 10, "m", 1L << 20, "g", 1L << 30, "t", 1L << 40);
  private static final Map<String, Long> MILLIS =
      Map.of("", 1000L, "ms", 1L, "s", 1000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);

  private ValueParser() {}

  /** A number such as {@code 0.25}, {@code 1e6} or {@code inf}; never NaN. */
  public static double number(String text) {
    return switch (plain(text)) {
      case "inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> decimal(text).doubleValue();
    };
  }

  /** A finite number, exactly as it is written. */
  public static BigDecimal decimal(String text) {
    return amount(text, NO_UNIT, "a number such as 0.5 or 1e6");
  }

  /** A whole number such as {@code 1000}, {@code 1_000} or {@code 1e3}. */
  public static long wholeLong(String text) {
    return whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** A whole number that fits an int. */
  public static int wholeInt(String text) {
    return (int) whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** A size such as {@code 512k}, {@code 1.5g} or {@code 64MiB}, in bytes. */
  public static long bytes(String text) {
    String form = "a size such as 512k, 64m or 2g";
    String bare = plain(text).replaceFirst("((?<=[kmgt])i)?b$", "");
    try {
      return (long) amount(bare, BYTES, form).doubleValue();
    } catch (IllegalArgumentException e) {
      throw expected(form, text);
    }
  }

  /** A wall time such as {@code 500ms}, {@code 30s}, {@code 5m} or {@code 2h}; bare, in seconds. */
  public static Duration duration(String text) {
    double millis = amount(text, MILLIS, "a time such as 500ms, 30s, 5m or 2h").doubleValue();
    return Duration.ofNanos((long) (millis * 1e6));
  }

  /** A truth value. */
  public static boolean truth(String text) {
    return switch (plain(text)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw expected("true or false", text);
    };
  }

  /** The refusal of a text that is not of the given form. */
  public static IllegalArgumentException expected(String form, String text) {
    return new IllegalArgumentException("expected " + form + ", not '" + text + "'");
  }

  private static long whole(String text, long least, long most) {
    BigDecimal value = amount(text, NO_UNIT, "a whole number");
    if (value.stripTrailingZeros().scale() > 0) {
      throw expected("a whole number", text);
    }
    if (value.compareTo(BigDecimal.valueOf(least)) < 0) {
      throw expected("at least " + least, text);
    }
    if (value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw expected("at most " + most, text);
    }
    return value.longValue();
  }

  private static BigDecimal amount(String text, Map<String, Long> units, String form) {
    Matcher parts = AMOUNT.matcher(plain(text));
    Long unit = parts.matches() ? units.get(parts.group(2)) : null;
    if (unit == null) {
      throw expected(form, text);
    }
    return new BigDecimal(parts.group(1).replace("_", "")).multiply(BigDecimal.valueOf(unit));
  }

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
