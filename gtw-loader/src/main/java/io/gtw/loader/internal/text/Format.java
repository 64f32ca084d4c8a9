package io.gtw.loader.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes figures for people to read, alike in every locale. */
public final class Format {
  private Format() {}

  /** A whole number with its thousands marked. */
  public static String count(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** A count and its noun, in the plural unless the count is 1. */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** A number to six significant digits, or to all those before the point. */
  public static String number(double value) {
    double size = Math.abs(value);
    boolean whole = size >= 1e5 || value == Math.rint(value);
    return whole && size < 1e15 ? count(Math.round(value)) : significant(value, 6);
  }

  /** A number that may be off by some amount either way, without the digits that this blurs. */
  public static String number(double value, double rounding) {
    if (!(rounding > 0 && Double.isFinite(rounding + value))) {
      return number(value);
    }
    int place = (int) Math.floor(Math.log10(2 * rounding));
    return number(BigDecimal.valueOf(value).setScale(-place, RoundingMode.HALF_UP).doubleValue());
  }

  /**
   * A number as an option would take it, with no digit lost. It is alike on every JDK, which {@link
   * Double#toString} is not.
   */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return significant(value, 1);
    }
    BigDecimal whole = new BigDecimal(value);
    for (int digits = 15; ; digits++) {
      BigDecimal round = whole.round(new MathContext(digits));
      if (Double.parseDouble(round.toString()) == value) {
        return written(round);
      }
    }
  }

  /** The share of handled events that were committed. Rounded down, 100% means no rollback. */
  public static String efficiency(long committed, long rolledBack) {
    long handled = committed + rolledBack;
    return number(handled == 0 ? 100 : Math.floor(1000.0 * committed / handled) / 10) + "%";
  }

  /** A model's result, of which a histogram may have rounded a {@code Double}. */
  public static String result(Object value, double rounding) {
    if (value instanceof Long count) {
      return count(count);
    }
    return value instanceof Double number ? number(number, rounding) : value.toString();
  }

  /** A rate such as {@code 12.5 M}. */
  public static String rate(double value) {
    return value >= 1e6 ? significant(value / 1e6, 3) + " M" : count(Math.round(value));
  }

  /** A size such as {@code 1.5 MiB}. */
  public static String bytes(long bytes) {
    int power = (63 - Long.numberOfLeadingZeros(Math.max(bytes, 1))) / 10;
    if (power == 0) {
      return count(bytes, "byte");
    }
    return significant(bytes / Math.pow(1024, power), 3) + " " + "KMGTPE".charAt(power - 1) + "iB";
  }

  /** A wall time such as {@code 0.25 s}, {@code 2 min 5 s} or {@code 3 h 20 min}. */
  public static String seconds(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return significant(seconds, 3) + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : count(whole / 3600) + " h " + whole / 60 % 60 + " min";
  }

  private static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "inf" : "-inf";
    }
    return written(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  private static String written(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent >= -6 && exponent < 15
        ? bare.toPlainString()
        : bare.toString().toLowerCase(Locale.ROOT).replace("+", "");
  }

  public static String textOf(Throwable failure) {
    return describe(failure, Throwable::toString);
  }

  public static String messageOf(Throwable failure) {
    return describe(failure, Throwable::getMessage);
  }

  /** A model's own exception may fail to describe itself, and then its class must do. */
  private static String describe(Throwable failure, Function<Throwable, @Nullable String> text) {
    try {
      return Objects.requireNonNullElse(text.apply(failure), failure.getClass().getName());
    } catch (RuntimeException | StackOverflowError e) {
      return failure.getClass().getName();
    }
  }
}
