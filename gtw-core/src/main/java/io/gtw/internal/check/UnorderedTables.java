package io.gtw.internal.check;

import io.gtw.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Finds the JDK's sets and maps whose order may differ from run to run. */
final class UnorderedTables {
  private static final int DEEPEST = 3;
  private static final int ELEMENTS_TRIED = 4;

  private UnorderedTables() {}

  /** Whether a class orders its entries by their keys' hash codes. */
  static boolean isHashed(Class<?> type) {
    return (HashMap.class.isAssignableFrom(type) && !LinkedHashMap.class.isAssignableFrom(type))
        || (HashSet.class.isAssignableFrom(type) && !LinkedHashSet.class.isAssignableFrom(type))
        || type == ConcurrentHashMap.class
        || type == ConcurrentHashMap.KeySetView.class
        || type == Hashtable.class
        || type == WeakHashMap.class;
  }

  /** Gives the tables that a field's value is or holds. It calls no code but the JDK's. */
  static void find(Field field, Object value, int depth, Consumer<ModelSummary.Table> found) {
    if (value instanceof Object[] array) {
      findAmong(field, Arrays.asList(array), depth, found);
    } else if (!Classes.isJdk(value.getClass()) || isView(value.getClass())) {
      return;
    } else if (value instanceof Map<?, ?> map) {
      note(field, map, map.keySet(), depth, found);
      findAmong(field, map.values(), depth, found);
    } else if (value instanceof Collection<?> collection) {
      note(field, collection, collection, depth, found);
      findAmong(field, collection, depth, found);
    }
  }

  /** A view may be stale, or lead to a model's own collection. */
  private static boolean isView(Class<?> type) {
    return type.getName().indexOf('$') >= 0
        && !type.getName().startsWith("java.util.ImmutableCollections$")
        && type != ConcurrentHashMap.KeySetView.class;
  }

  private static void findAmong(
      Field field, Iterable<?> all, int depth, Consumer<ModelSummary.Table> found) {
    Iterator<?> elements = all.iterator();
    for (int i = 0; i < ELEMENTS_TRIED && depth < DEEPEST && elements.hasNext(); i++) {
      Object element = elements.next();
      if (element != null) {
        find(field, element, depth + 1, found);
      }
    }
  }

  private static void note(
      Field field,
      Object table,
      Collection<?> keys,
      int depth,
      Consumer<ModelSummary.Table> found) {
    Class<?> type = table.getClass();
    if (keys.size() < 2) {
      return;
    }
    if (type.getName().startsWith("java.util.ImmutableCollections$Set")) {
      found.accept(new ModelSummary.Table(field, depth, "Set.of", void.class));
    } else if (type.getName().startsWith("java.util.ImmutableCollections$Map")) {
      found.accept(new ModelSummary.Table(field, depth, "Map.of", void.class));
    } else if (type == IdentityHashMap.class) {
      found.accept(new ModelSummary.Table(field, depth, "new IdentityHashMap", void.class));
    } else if (isHashed(type)) {
      Object key = keys.iterator().next();
      if (key != null && (key.getClass() == Object.class || HashCodes.vary(key.getClass()))) {
        Class<?> keyClass = key instanceof Enum<?> one ? one.getDeclaringClass() : key.getClass();
        found.accept(new ModelSummary.Table(field, depth, "new " + type.getSimpleName(), keyClass));
      }
    }
  }
}
