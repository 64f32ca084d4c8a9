package io.gtw.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Stands for all the objects that one instruction makes: containers, which include streams and
 * arrays; lambdas; or keys whose hash codes vary.
 */
final class Value {
  /** What decides the order of a container's own entries. */
  enum Order {
    INSERTION,
    SORTING,
    HASH_CODES,
    /** A number that each JVM draws as it starts. */
    SALT,
    IDENTITY
  }

  /** The elements, or a map's values. */
  final Set<Value> items = new LinkedHashSet<>();

  final Set<Value> keys = new LinkedHashSet<>();

  /** The tables in whose order it gives its entries: itself, or those that it is a view of. */
  final Set<Value> tables = new LinkedHashSet<>();

  final List<Set<Value>> captured = new ArrayList<>();
  Order order = Order.INSERTION;
  boolean isMap;

  /** Whether a field's declaration rules out keys that a generic method seems to put in. */
  boolean hasStableKeys;

  /** Of a table: such as {@code Set.of}. */
  String origin = "";

  /** Of a collector that makes a map: the functions that give its keys. */
  @Nullable Set<Value> keyFunction;

  @Nullable Call lambda;
  @Nullable Class<?> keyClass;

  Value asTable(Order kind, String madeBy) {
    order = kind;
    origin = madeBy;
    tables.add(this);
    return this;
  }

  /** The class of some keys whose hash codes vary, or null. */
  @Nullable Class<?> varyingKeys() {
    Class<?> first = null;
    for (Value key : isMap ? keys : items) {
      Class<?> type = key.keyClass;
      if (type != null && (first == null || type.getName().compareTo(first.getName()) < 0)) {
        first = type;
      }
    }
    return first;
  }

  boolean hasNoFixedOrder() {
    return order == Order.SALT
        || order == Order.IDENTITY
        || (order == Order.HASH_CODES && !hasStableKeys && varyingKeys() != null);
  }

  /** Whether all of these lose the order in which they are filled. */
  static boolean forgetOrder(Set<Value> containers) {
    boolean any = false;
    for (Value container : containers) {
      if (container.keyClass == null && container.order == Order.INSERTION) {
        return false;
      }
      any |= container.order != Order.INSERTION;
    }
    return any;
  }

  static Set<Value> itemsOf(Set<Value> containers) {
    return union(containers, each -> each.items);
  }

  static Set<Value> keysOf(Set<Value> maps) {
    return union(maps, each -> each.keys);
  }

  static Set<Value> tablesOf(Set<Value> containers) {
    return union(containers, each -> each.tables);
  }

  private static Set<Value> union(Set<Value> values, Function<Value, Set<Value>> part) {
    Set<Value> all = new LinkedHashSet<>();
    for (Value value : values) {
      all.addAll(part.apply(value));
    }
    return all;
  }
}
