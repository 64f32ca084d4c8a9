package io.gtw.internal.checkpoint;

import io.gtw.internal.state.Mutability;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Compilers differ in how an inner class of a {@code Model} and its lambdas hold that model: in a
 * field, as a captured value, or not at all. So these references are never written. They are filled
 * with the one instance that the run has.
 */
final class OuterInstances {
  private final Map<Class<?>, Optional<Object>> only = new HashMap<>();

  /** Notes a fresh object of a shared class, and says whether it is the first of that class. */
  boolean isFirst(Object object) {
    boolean first = !only.containsKey(object.getClass());
    only.put(object.getClass(), first ? Optional.of(object) : Optional.empty());
    return first;
  }

  /** One that hears of no more objects. */
  OuterInstances copy() {
    OuterInstances copy = new OuterInstances();
    copy.only.putAll(only);
    return copy;
  }

  /** Whether a type is a shared class that encloses another. */
  static boolean encloses(Class<?> type, Class<?> inner) {
    for (Class<?> outer = inner.getEnclosingClass();
        outer != null;
        outer = outer.getEnclosingClass()) {
      if (outer == type) {
        return Mutability.isShared(type);
      }
    }
    return false;
  }

  /** What a compiler's variable of a type holds within a class; null if it must be written. */
  @Nullable Object implied(Class<?> type, Class<?> inner) {
    return encloses(type, inner) ? only.getOrDefault(type, Optional.empty()).orElse(null) : null;
  }
}
