package io.gtw.internal.digest;

import io.gtw.internal.state.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Lists the contents of collections, and tells those whose order may differ between JVMs. */
public final class CollectionContents {
  /** Where the JDK's views and wrappers keep what they show. */
  private static final List<String> BACKING_FIELDS = List.of("c", "this$0", "map", "m");

  private CollectionContents() {}

  static boolean hasNoOrder(Object collection) {
    if (collection instanceof Set || collection instanceof Map) {
      return !(collection instanceof LinkedHashSet
          || collection instanceof LinkedHashMap
          || collection instanceof SortedSet
          || collection instanceof SortedMap
          || collection instanceof EnumSet
          || collection instanceof EnumMap);
    }
    if (collection instanceof List || collection instanceof Queue) {
      return false;
    }
    for (String name : BACKING_FIELDS) {
      Object backing = Shape.of(collection.getClass()).referenceIn(collection, name);
      if (backing instanceof Collection || backing instanceof Map) {
        return hasNoOrder(backing);
      }
    }
    return false;
  }

  /** Null for a view, such as a sublist, of a collection that has changed since it was taken. */
  static @Nullable List<@Nullable Object> contentsIfValid(Object collection) {
    try {
      return Shape.contentsOf(collection);
    } catch (ConcurrentModificationException stale) {
      return null;
    }
  }

  /** Each element alone, or each key with its value. */
  public static List<List<@Nullable Object>> entriesOf(
      Object table, List<@Nullable Object> contents) {
    int width = table instanceof Map ? 2 : 1;
    List<List<@Nullable Object>> entries = new ArrayList<>(contents.size() / width);
    for (int i = 0; i < contents.size(); i += width) {
      entries.add(contents.subList(i, i + width));
    }
    return entries;
  }
}
