package io.gtw.internal.state;

import org.jspecify.annotations.Nullable;

/** The rule for what a logged container holds: a write within an element would leave no trail. */
public final class LoggedContents {
  private LoggedContents() {}

  public static void requireImmutable(@Nullable Object value, String role) {
    if (value == null) {
      throw new NullPointerException(role + " cannot be null");
    }
    if (!(value instanceof Integer || value instanceof Long || StateValidator.isImmutable(value))) {
      throw new IllegalArgumentException(
          "%s must be immutable, but this %s can change. Use a record of immutable parts and"
                  .formatted(role, value.getClass().getTypeName())
              + " replace it to change it, or use a collection of java.util, which holds anything");
    }
  }
}
