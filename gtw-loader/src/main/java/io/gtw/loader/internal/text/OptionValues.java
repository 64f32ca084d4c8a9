package io.gtw.loader.internal.text;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The values that an option can take, each under its word. */
public record OptionValues<T>(Map<String, T> byWord) {
  /** The constants of an enum. */
  public static <T> OptionValues<T> of(Class<T> enumType) {
    Map<String, T> byWord = new LinkedHashMap<>();
    for (T constant : enumType.getEnumConstants()) {
      byWord.put(KebabCase.of((Enum<?>) constant), constant);
    }
    return new OptionValues<>(byWord);
  }

  /** The value for a word in any letter case; throws IllegalArgumentException if there is none. */
  public T parse(String word) {
    T value = byWord.get(word.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (value == null) {
      throw ValueParser.expected("one of " + this, word);
    }
    return value;
  }

  @Override
  public String toString() {
    return String.join(", ", byWord.keySet());
  }
}
