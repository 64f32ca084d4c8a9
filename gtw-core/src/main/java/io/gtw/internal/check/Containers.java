package io.gtw.internal.check;

import static io.gtw.internal.check.Value.itemsOf;
import static io.gtw.internal.check.Value.keysOf;
import static io.gtw.internal.check.Value.tablesOf;

import io.gtw.internal.check.Value.Order;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/** What the JDK's collections do with values, and which of their methods show an order. */
record Containers(PointsTo pointsTo) {
  private static final List<Class<?>> SORTED =
      List.of(
          SortedSet.class,
          SortedMap.class,
          EnumSet.class,
          EnumMap.class,
          PriorityQueue.class,
          BitSet.class);

  /** A new object of a class, if that is a container. */
  Set<Value> create(AbstractInsnNode at, Class<?> type) {
    boolean isMap = Map.class.isAssignableFrom(type);
    if (!isMap && !Collection.class.isAssignableFrom(type) && type != BitSet.class) {
      return Set.of();
    }
    Value made = pointsTo.madeAt(at, "new");
    made.isMap = isMap;
    if (type == IdentityHashMap.class) {
      made.asTable(Order.IDENTITY, "new IdentityHashMap");
    } else if (UnorderedTables.isHashed(type)) {
      made.asTable(Order.HASH_CODES, "new " + type.getSimpleName());
    }
    for (Class<?> sorted : SORTED) {
      made.order = sorted.isAssignableFrom(type) ? Order.SORTING : made.order;
    }
    return Set.of(made);
  }

  /** Takes the receiver, if there is one, as the first argument. Gives the result. */
  Set<Value> call(Call call, List<Set<Value>> arguments) {
    if (call.owner().startsWith("java/util/stream/") || call.owner().equals("java/util/Optional")) {
      return new Pipelines(pointsTo).call(call, arguments);
    }
    Class<?> owner = call.ownerClass();
    if (owner == null) {
      return Set.of();
    }
    if (call.owner().startsWith("java/lang/String") || owner == Objects.class) {
      return text(call, arguments);
    }
    boolean known =
        call.owner().startsWith("java/util/")
            || owner == Object.class
            || Iterable.class.isAssignableFrom(owner)
            || Map.class.isAssignableFrom(owner)
            || owner.isArray();
    if (!known) {
      return Set.of();
    }
    return call.virtual() || call.name().equals("<init>")
        ? method(call, arguments)
        : function(call, owner, arguments);
  }

  private Set<Value> text(Call call, List<Set<Value>> arguments) {
    switch (call.name()) {
      case "requireNonNull", "requireNonNullElse" -> {
        return argument(arguments, 0);
      }
      case "join", "valueOf", "append", "toString" ->
          arguments.forEach(all -> pointsTo.traverse(call, all));
      case "format", "formatted" -> pointsTo.traverse(call, itemsOf(last(arguments)));
      default -> {}
    }
    return Set.of();
  }

  private Set<Value> function(Call call, Class<?> owner, List<Set<Value>> arguments) {
    Set<Value> first = argument(arguments, 0);
    String name = call.name();
    if (name.startsWith("unmodifiable") || name.startsWith("synchronized")) {
      return first;
    }
    switch (name) {
      case "of", "ofEntries", "copyOf", "asList", "entry", "singletonList", "noneOf", "allOf" -> {
        return literal(call, owner, arguments);
      }
      case "newKeySet", "newHashSet", "newHashMap" -> {
        Value made = pointsTo.madeAt(call.at(), "new").asTable(Order.HASH_CODES, call.shortName());
        made.isMap = name.endsWith("Map");
        return Set.of(made);
      }
      case "newSetFromMap" -> {
        Value set = pointsTo.madeAt(call.at(), "set");
        tablesOf(first).forEach(map -> set.asTable(map.order, map.origin));
        return Set.of(set);
      }
      case "stream", "enumeration" -> {
        return first;
      }
      case "addAll" -> copy(call, argument(arguments, 1), first);
      case "sort" -> sort(first);
      case "setAll" -> pointsTo.store(first, pointsTo.apply(last(arguments), List.of()));
      default -> {}
    }
    return Set.of();
  }

  private Set<Value> literal(Call call, Class<?> owner, List<Set<Value>> arguments) {
    Value made = pointsTo.madeAt(call.at(), "literal");
    Type[] parameters = Type.getArgumentTypes(call.descriptor());
    made.isMap = owner == Map.class;
    boolean copies = call.name().equals("copyOf");
    boolean spread = parameters.length == 1 && parameters[0].getSort() == Type.ARRAY;
    if (owner == EnumSet.class) {
      made.order = Order.SORTING;
    } else if ((owner == Set.class || owner == Map.class)
        && (copies || spread || parameters.length > (made.isMap ? 2 : 1))) {
      made.asTable(Order.SALT, call.shortName());
    }
    Set<Value> first = argument(arguments, 0);
    if (copies || (spread && !made.isMap)) {
      copy(call, first, Set.of(made));
    } else if (spread) {
      copy(call, itemsOf(first), Set.of(made));
    } else {
      for (int i = 0; i < arguments.size(); i++) {
        pointsTo.add(made.isMap && i % 2 == 0 ? made.keys : made.items, arguments.get(i));
      }
    }
    return Set.of(made);
  }

  private Set<Value> method(Call call, List<Set<Value>> arguments) {
    Set<Value> self = argument(arguments, 0);
    switch (call.name()) {
      case "stream", "parallelStream", "clone", "subList", "reversed" -> {
        return self;
      }
      case "keySet", "values", "entrySet" -> {
        return Set.of(view(call, self));
      }
      case "iterator", "spliterator", "elements", "keys", "toString" -> {
        pointsTo.traverse(call, self);
        return self;
      }
      case "toArray" -> {
        Set<Value> array = Set.of(pointsTo.madeAt(call.at(), "array"));
        copy(call, self, array);
        return array;
      }
      case "<init>", "addAll", "putAll" -> {
        if (call.descriptor().contains("/Collection;") || call.descriptor().contains("/Map;")) {
          copy(call, last(arguments), self);
        }
      }
      case "forEach", "removeIf", "replaceAll" -> {
        boolean pairs = call.descriptor().contains("/Bi");
        Set<Value> items = itemsOf(self);
        pointsTo.apply(last(arguments), pairs ? List.of(keysOf(self), items) : List.of(items));
        pointsTo.traverse(call, self).functions.addAll(last(arguments));
      }
      case "sort" -> sort(self);
      case "getKey" -> {
        return keysOf(self);
      }
      default -> {
        return element(call, self, arguments);
      }
    }
    return Set.of();
  }

  /** The methods that put one element in, or take one out. */
  private Set<Value> element(Call call, Set<Value> self, List<Set<Value>> arguments) {
    String name = call.name();
    if (call.isNamed("put|putIfAbsent|merge|compute\\w*")) {
      for (Value map : self) {
        pointsTo.add(map.keys, argument(arguments, 1));
      }
      pointsTo.store(self, pointsTo.apply(last(arguments), List.of()));
      pointsTo.store(self, name.startsWith("compute") ? Set.of() : argument(arguments, 2));
    } else if (call.isNamed("(add|offer)(First|Last)?|push|set")) {
      pointsTo.store(self, last(arguments));
    } else if (!call.isNamed("(get|poll|peek|remove)(First|Last|Value|OrDefault)?|next|pop")) {
      return Set.of();
    }
    Set<Value> result = new LinkedHashSet<>(itemsOf(self));
    result.addAll(name.equals("getOrDefault") ? last(arguments) : Set.of());
    return result;
  }

  private Value view(Call call, Set<Value> maps) {
    Value view = pointsTo.madeAt(call.at(), "view");
    pointsTo.add(view.tables, tablesOf(maps));
    if (call.name().equals("entrySet")) {
      Value entry = pointsTo.madeAt(call.at(), "entry");
      pointsTo.add(entry.keys, keysOf(maps));
      pointsTo.add(entry.items, itemsOf(maps));
      pointsTo.add(view.items, Set.of(entry));
    } else {
      pointsTo.add(view.items, call.name().equals("keySet") ? keysOf(maps) : itemsOf(maps));
    }
    return view;
  }

  private void copy(Call call, Set<Value> from, Set<Value> into) {
    pointsTo.store(into, itemsOf(from));
    for (Value map : into) {
      pointsTo.add(map.keys, keysOf(from));
    }
    pointsTo.traverse(call, from).copies.addAll(into);
  }

  private static void sort(Set<Value> containers) {
    for (Value container : containers) {
      container.order = container.order == Order.INSERTION ? Order.SORTING : container.order;
    }
  }

  static Set<Value> argument(List<Set<Value>> arguments, int index) {
    return index >= 0 && index < arguments.size() ? arguments.get(index) : Set.of();
  }

  static Set<Value> last(List<Set<Value>> arguments) {
    return argument(arguments, arguments.size() - 1);
  }
}
