package io.gtw;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * A model's own figures, by name. LPs add to them in a fixed order on one thread, so even a sum of
 * doubles has the same bits on any number of workers.
 */
public final class Results {
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Map<String, String> meanings = new LinkedHashMap<>();

  Results() {}

  /** Adds to a total, which starts at 0. */
  public void add(String name, long amount) {
    if (values.get(name) instanceof Double total) {
      values.put(name, total + amount);
    } else {
      values.put(name, Math.addExact(values.containsKey(name) ? count(name) : 0, amount));
    }
  }

  /** Adds to a total, which starts at 0. */
  public void add(String name, double amount) {
    values.put(name, (values.containsKey(name) ? number(name) : 0) + amount);
  }

  /** Sets a whole number. */
  public void put(String name, long value) {
    values.put(name, value);
  }

  /** Sets a number. */
  public void put(String name, double value) {
    values.put(name, value);
  }

  /** Sets a text. */
  public void put(String name, String value) {
    values.put(name, value);
  }

  /** Drops a figure that served only to work out another. */
  public void remove(String name) {
    values.remove(name);
  }

  /** Says what a figure means, with its unit, for the summary. */
  public void describe(String name, String meaning) {
    meanings.put(name, meaning);
  }

  /** What a figure means, if the model said. */
  public Optional<String> meaning(String name) {
    return Optional.ofNullable(meanings.get(name));
  }

  /** A whole number that was added or put. */
  public long count(String name) {
    return get(name, Long.class);
  }

  /** Any number that was added or put. */
  public double number(String name) {
    return get(name, Number.class).doubleValue();
  }

  /** Every figure in order of first mention, each a Long, a Double or a String. */
  public Map<String, Object> asMap() {
    return Collections.unmodifiableMap(values);
  }

  private <T> T get(String name, Class<T> type) {
    Object value = values.get(name);
    if (value == null) {
      throw new NoSuchElementException("no result '" + name + "' among " + values.keySet());
    }
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "the result '%s' is a %s, not a %s"
              .formatted(name, value.getClass().getSimpleName(), type.getSimpleName()));
    }
    return type.cast(value);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
