package io.gtw.internal.check;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * The model's fields through which a handler reaches an object, for naming it in a warning.
 *
 * @param first the first of the model's fields on the way
 * @param last the last of them, which may be a variable that a lambda captured
 * @param statistic the name of the statistic that the object is a part of
 * @param lp the LP that the way began at
 */
record FieldPath(
    @Nullable Field first,
    @Nullable Field last,
    @Nullable String statistic,
    @Nullable Object lp,
    boolean captured) {

  static FieldPath from(@Nullable Object lp) {
    return new FieldPath(null, null, null, lp, false);
  }

  FieldPath through(Field field) {
    boolean lambda = field.getDeclaringClass().isHidden();
    if (field.isSynthetic() && field.getName().startsWith("this$")) {
      return this;
    }
    boolean local = lambda || field.getName().startsWith("val$");
    return new FieldPath(
        first != null || lambda ? first : field, field, statistic, lp, captured || local);
  }

  FieldPath within(String name) {
    return new FieldPath(first, last, name, lp, captured);
  }

  static String captureIn(Class<?> host, Class<?> type) {
    return "a local %s that a lambda of %s captured"
        .formatted(type.getSimpleName(), ParsedClass.nameOf(host));
  }

  /** Such as {@code Town.prices}, or {@code Station.queue (reached through Town.stations)}. */
  String name() {
    if (last == null) {
      return "shared data";
    }
    String name =
        last.getDeclaringClass().isHidden()
            ? captureIn(last.getDeclaringClass(), last.getType())
            : ParsedClass.nameOf(last);
    return first == null || first.equals(last)
        ? name
        : name + " (reached through " + ParsedClass.nameOf(first) + ")";
  }
}
