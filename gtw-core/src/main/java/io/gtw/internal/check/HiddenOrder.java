package io.gtw.internal.check;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.tree.FieldInsnNode;

/** Finds code that depends on the order of a set or a map, where that differs from run to run. */
final class HiddenOrder {
  private static final int DEEPEST_NESTING = 4;

  private final PointsTo pointsTo;

  /** One warning for a field, and the same one in every run. */
  private final SortedMap<String, String> bySubject = new TreeMap<>();

  private HiddenOrder(PointsTo pointsTo) {
    this.pointsTo = pointsTo;
    for (Traversal traversal : pointsTo.traversals.values()) {
      Set<Value> tables = Value.tablesOf(traversal.walked);
      tables.removeIf(table -> !table.hasNoFixedOrder());
      if (!tables.isEmpty() && traversal.matters()) {
        for (Value table : tables) {
          note(traversal.routine, table);
        }
      }
    }
  }

  static Collection<String> warnings(CallGraph graph, LpSample sample) {
    Set<Routine> routines =
        graph.in(Phase.HANDLER, Phase.UNSAVED, Phase.START, Phase.HOST, Phase.COMMIT);
    // The analysis is spared where nothing could be its source.
    boolean hasTables = !sample.tables.found.isEmpty();
    for (Call call : Routine.callsIn(routines)) {
      hasTables = hasTables || (call.owner().startsWith("java/util/") && makesTable(call));
    }
    return hasTables
        ? new HiddenOrder(new PointsTo(graph, routines, sample.tables.found.values()))
            .bySubject.values()
        : List.of();
  }

  private static boolean makesTable(Call call) {
    String owner = call.owner();
    if (owner.contains("Hash")) {
      return !owner.contains("Linked") && !call.virtual() && !fillsFieldOfStableKeys(call);
    }
    if (owner.endsWith("/Collectors")) {
      return call.name().endsWith("Set")
          || call.name().endsWith("Map")
          || call.name().contains("By");
    }
    return (owner.endsWith("/Set") || owner.endsWith("/Map"))
        && !call.virtual()
        && !call.descriptor().startsWith("()");
  }

  private static boolean fillsFieldOfStableKeys(Call call) {
    Field field =
        call.at().getNext() instanceof FieldInsnNode store ? call.from().file.field(store) : null;
    Class<?> keys = field == null ? null : ParsedClass.firstArgumentOf(field);
    return HashCodes.areStable(keys) && !call.owner().contains("Identity");
  }

  private void note(Routine routine, Value table) {
    String subject = table.isMap ? "a map" : "a set";
    String key = routine.name();
    for (int depth = 0; depth < DEEPEST_NESTING; depth++) {
      SortedSet<String> names = fieldsHolding(table, depth, routine);
      if (!names.isEmpty()) {
        key = String.join(" or ", names);
        subject = depth == 0 ? key : subject + " in " + key;
        break;
      }
    }
    String warning =
        "%s depends on the order of %s, which differs from run to run, so one seed may give several answers. %s"
            .formatted(routine.name(), subject, causeAndRemedy(table));
    bySubject.merge(key, warning, (one, other) -> one.compareTo(other) <= 0 ? one : other);
  }

  /** Those that the method reads, if any; else all. */
  private SortedSet<String> fieldsHolding(Value table, int depth, Routine reader) {
    SortedSet<String> all = new TreeSet<>();
    SortedSet<String> near = new TreeSet<>();
    for (Map.Entry<Field, Set<Value>> field : pointsTo.fields.entrySet()) {
      Set<Value> values = field.getValue();
      for (int i = 0; i < depth; i++) {
        values = Value.itemsOf(values);
      }
      if (Value.tablesOf(values).contains(table)) {
        all.add(ParsedClass.nameOf(field.getKey()));
        if (reader.fields().contains(field.getKey())) {
          near.add(ParsedClass.nameOf(field.getKey()));
        }
      }
    }
    return near.isEmpty() ? all : near;
  }

  private static String causeAndRemedy(Value table) {
    String kind = table.isMap ? "Map" : "Set";
    Class<?> keys = table.varyingKeys();
    if (table.order == Value.Order.SALT) {
      return "Each JVM shuffles what %s makes. Use %sa LinkedHash%s or a Tree%s."
          .formatted(table.origin, kind.equals("Set") ? "List.of, " : "", kind, kind);
    }
    if (table.order == Value.Order.IDENTITY || keys == null) {
      return "An IdentityHashMap follows hash codes that the JVM draws. Use a LinkedHashMap or a list.";
    }
    return "It is a hash table with keys of %s, whose hash codes the JVM draws. Use %sa LinkedHash%s or a Tree%s."
        .formatted(keys.getSimpleName(), keys.isEnum() ? "an Enum" + kind + ", " : "", kind, kind);
  }
}
