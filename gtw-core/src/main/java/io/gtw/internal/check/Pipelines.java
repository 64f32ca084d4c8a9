package io.gtw.internal.check;

import static io.gtw.internal.check.Containers.argument;
import static io.gtw.internal.check.Containers.last;
import static io.gtw.internal.check.Value.itemsOf;
import static io.gtw.internal.check.Value.tablesOf;

import io.gtw.internal.check.Value.Order;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What streams, optionals and collectors do with values, and which of them show an order. */
record Pipelines(PointsTo pointsTo) {
  Set<Value> call(Call call, List<Set<Value>> arguments) {
    if (call.owner().endsWith("/Collectors")) {
      return collector(call, arguments);
    }
    Set<Value> self = argument(arguments, 0);
    Set<Value> items = itemsOf(self);
    Set<Value> function = arguments.size() > 1 ? last(arguments) : Set.of();
    Set<Value> mapped = pointsTo.apply(function, List.of(items));
    Value result = pointsTo.madeAt(call.at(), "result");
    String name = call.name();
    if (!call.virtual()) {
      boolean spread = call.descriptor().startsWith("([") || name.equals("concat");
      for (Set<Value> part : arguments) {
        pointsTo.add(result.items, spread ? itemsOf(part) : part);
        pointsTo.add(result.tables, name.equals("concat") ? tablesOf(part) : Set.of());
      }
    } else if (call.isNamed("get|orElse\\w*")) {
      return items;
    } else if (name.equals("collect")) {
      return collect(call, self, last(arguments));
    } else {
      boolean flattens = name.startsWith("flatMap");
      pointsTo.add(
          result.items, flattens ? itemsOf(mapped) : name.startsWith("map") ? mapped : items);
      if (call.isNamed("(flatM|m)ap\\w*|filter|distinct|boxed|peek|as\\w+|parallel|sequential")) {
        pointsTo.add(result.tables, tablesOf(self));
        pointsTo.add(result.tables, flattens ? tablesOf(mapped) : Set.of());
      }
      if (call.isNamed("toList|toArray")) {
        pointsTo.traverse(call, self).copies.add(result);
      } else if (showsOrder(call)) {
        pointsTo.traverse(call, self);
      } else if (!function.isEmpty() && !call.isNamed("sorted|min|max")) {
        pointsTo.traverse(call, self).functions.addAll(function);
      }
    }
    return Set.of(result);
  }

  private static boolean showsOrder(Call call) {
    return switch (call.name()) {
      case "findFirst", "findAny", "limit", "skip", "takeWhile", "dropWhile", "iterator" -> true;
      // Rounding depends on the order of the terms.
      case "sum", "average", "summaryStatistics" -> call.owner().endsWith("DoubleStream");
      case "reduce" -> !isCommutative(call);
      case "min", "max" -> allowsTies(call);
      default -> false;
    };
  }

  private static boolean isCommutative(Call reduce) {
    Call operator = Call.of(reduce.from(), reduce.at().getPrevious());
    return operator != null
        && operator.shortName().matches("(Integer|Long)\\.sum|(Integer|Long|Math)\\.(min|max)");
  }

  /** Of several elements with the same rank, the first wins. */
  private static boolean allowsTies(Call call) {
    for (AbstractInsnNode maker : call.operand(1)) {
      if (maker instanceof MethodInsnNode comparator
          && comparator.name.startsWith("comparing")
          && !comparator.name.equals("comparingByKey")) {
        return true;
      }
    }
    return false;
  }

  /** A collector stands for the container that it fills. */
  private Set<Value> collector(Call call, List<Set<Value>> arguments) {
    String name = call.name();
    if (call.descriptor().contains("Supplier")) {
      int supplier = name.startsWith("groupingBy") ? 1 : arguments.size() - 1;
      return pointsTo.apply(argument(arguments, supplier), List.of());
    }
    Value made = pointsTo.madeAt(call.at(), "collected");
    made.isMap = name.endsWith("Map") || name.startsWith("groupingBy");
    if (call.isNamed("toUnmodifiable(Set|Map)")) {
      made.asTable(Order.SALT, call.shortName());
    } else if (made.isMap || name.equals("toSet")) {
      made.asTable(Order.HASH_CODES, call.shortName());
    } else if (call.isNamed("counting|(summ|averag|summariz)ing(Int|Long)")) {
      made.order = Order.SORTING;
    } else if (name.equals("collectingAndThen")) {
      return pointsTo.apply(last(arguments), List.of(argument(arguments, 0)));
    }
    if (made.isMap) {
      made.keyFunction = argument(arguments, 0);
      Set<Value> second = argument(arguments, 1);
      pointsTo.add(made.items, name.endsWith("Map") ? pointsTo.apply(second, List.of()) : second);
    }
    return Set.of(made);
  }

  private Set<Value> collect(Call call, Set<Value> stream, Set<Value> collectors) {
    Set<Value> items = itemsOf(stream);
    for (Value collector : collectors) {
      Set<Value> keyFunction = collector.keyFunction;
      if (!collector.isMap) {
        pointsTo.store(Set.of(collector), items);
      } else if (keyFunction != null) {
        // Function.identity() is not known as a lambda.
        pointsTo.add(
            collector.keys,
            keyFunction.isEmpty() ? items : pointsTo.apply(keyFunction, List.of(items)));
      }
    }
    pointsTo.traverse(call, stream).copies.addAll(collectors);
    return collectors;
  }
}
