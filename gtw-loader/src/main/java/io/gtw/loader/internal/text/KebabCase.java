package io.gtw.loader.internal.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** Java's names as the command line spells them. */
public final class KebabCase {
  private static final Pattern BOUNDARY =
      Pattern.compile("_|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private KebabCase() {}

  /** Turns {@code eventsPerLp} or {@code EVENTS_PER_LP} into {@code events-per-lp}. */
  public static String hyphenated(String javaName) {
    return BOUNDARY.matcher(javaName).replaceAll("-").toLowerCase(Locale.ROOT);
  }

  /** The word for an enum constant. */
  public static String of(Enum<?> constant) {
    return hyphenated(constant.name());
  }
}
