package io.gtw.internal.checkpoint;

import io.gtw.internal.checkpoint.form.HashTableForms;
import io.gtw.internal.state.Slot;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Collects warnings that a run resumed from a checkpoint may differ from an unbroken one. */
final class ResumeWarnings {
  /** One for each class at fault. */
  private final Map<Class<?>, String> byClass = new LinkedHashMap<>();

  private final Set<Class<?>> namedAsKeys = new HashSet<>();

  List<String> all() {
    return List.copyOf(byClass.values());
  }

  /** Looks at an object that is being written. */
  void examine(Object object, Supplier<String> path) {
    Class<?> type = object.getClass();
    if (byClass.containsKey(type) || warnsOfCache(object, path)) {
      return;
    }
    if (!HashTableForms.findsItsKeys(object)) {
      byClass.put(
          type,
          path.get()
              + " has a key whose hash code has changed since it was added. This run no longer"
              + " finds that key, but a resumed run will");
    }
  }

  /** The path through a table says more than any other by which a key was found. */
  void examineInTable(Object key, Supplier<String> path) {
    if (!namedAsKeys.contains(key.getClass()) && warnsOfCache(key, path)) {
      namedAsKeys.add(key.getClass());
    }
  }

  private boolean warnsOfCache(Object object, Supplier<String> path) {
    Slot cache = CachedHashes.cacheIn(object);
    if (cache != null) {
      byClass.put(
          object.getClass(),
          "%s keeps in %s.%s a hash code that comes from an enum or an identity. In another JVM"
                  .formatted(path.get(), object.getClass().getSimpleName(), cache.name())
              + " equal keys will not match it. Hash an enum's ordinal(), or keep no hash code");
    }
    return cache != null;
  }
}
