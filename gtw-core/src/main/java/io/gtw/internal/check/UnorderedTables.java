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
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the JDK's sets and maps whose order may differ from run to run. */
final class UnorderedTables {
  /**
   * A set or a map in a field.
   *
   * @param depth how many containers lie between the field and it
   * @param keys the class of its keys, or {@code void} if it has no fixed order whatever they are
   */
  record Table(Field field, int depth, String origin, Class<?> keys) {}

  private static final int DEEPEST = 3;
  private static final int ELEMENTS_TRIED = 4;

  /** By lists of their components, since a record's own equals and hashCode are slow to link. */
  final Map<List<Object>, Table> found = new LinkedHashMap<>();

  /** Whether a class orders its entries by their keys' hash codes. */
  static boolean isHashed(Class<?> type) {
    return (HashMap.class.isAssignableFrom(type) && !LinkedHashMap.class.isAssignableFrom(type))
        || (HashSet.class.isAssignableFrom(type) && !LinkedHashSet.class.isAssignableFrom(type))
        || type == ConcurrentHashMap.class
        || type == ConcurrentHashMap.KeySetView.class
        || type == Hashtable.class
        || type == WeakHashMap.class;
  }

  /** Notes the tables that a field's value is or holds. It calls no code but the JDK's. */
  void find(Field field, Object value, int depth) {
    if (value instanceof Object[] array) {
      findAmong(field, Arrays.asList(array), depth);
    } else if (!Classes.isJdk(value.getClass()) || isView(value.getClass())) {
      return;
    } else if (value instanceof Map<?, ?> map) {
      note(field, map.getClass(), map.keySet(), depth);
      findAmong(field, map.values(), depth);
    } else if (value instanceof Collection<?> collection) {
      note(field, collection.getClass(), collection, depth);
      findAmong(field, collection, depth);
    }
  }

  /** A view may be stale, or lead to a model's own collection. */
  private static boolean isView(Class<?> type) {
    return type.getName().indexOf('$') >= 0
        && !type.getName().startsWith("java.util.ImmutableCollections$")
        && type != ConcurrentHashMap.KeySetView.class;
  }

  private void findAmong(Field field, Iterable<?> all, int depth) {
    Iterator<?> elements = all.iterator();
    for (int i = 0; i < ELEMENTS_TRIED && depth < DEEPEST && elements.hasNext(); i++) {
      Object element = elements.next();
      if (element != null) {
        find(field, element, depth + 1);
      }
    }
  }

  private void note(Field field, Class<?> type, Collection<?> keys, int depth) {
    if (keys.size() < 2) {
      return;
    }
    if (type.getName().startsWith("java.util.ImmutableCollections$Set")) {
      add(field, depth, "Set.of", void.class);
    } else if (type.getName().startsWith("java.util.ImmutableCollections$Map")) {
      add(field, depth, "Map.of", void.class);
    } else if (type == IdentityHashMap.class) {
      add(field, depth, "new IdentityHashMap", void.class);
    } else if (isHashed(type)) {
      Object key = keys.iterator().next();
      if (key != null && (key.getClass() == Object.class || HashCodes.vary(key.getClass()))) {
        Class<?> keyClass = key instanceof Enum<?> one ? one.getDeclaringClass() : key.getClass();
        add(field, depth, "new " + type.getSimpleName(), keyClass);
      }
    }
  }

  private void add(Field field, int depth, String origin, Class<?> keys) {
    found.put(List.of(field, depth, origin, keys), new Table(field, depth, origin, keys));
  }
}
