package io.gtw.internal.checkpoint.form;

import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.reflect.Classes;
import io.gtw.internal.state.Slot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The forms of the entries that a map hands out, which are its own nodes. One that is still in its
 * map has that map as a third part, and takes the place of the node that the map was filled with.
 */
public final class MapEntryForms {
  private static final Map<Class<?>, String> NAMES =
      Map.of(
          Trusted.named("java.util.HashMap$Node"), "hash-entry",
          Trusted.named("java.util.LinkedHashMap$Entry"), "linked-entry",
          Trusted.named("java.util.TreeMap$Entry"), "tree-entry");

  private MapEntryForms() {}

  static List<Form> all() {
    List<Form> forms = new ArrayList<>();
    NAMES.forEach(
        (type, name) ->
            forms.add(
                Form.ofSomeFields(name, type, List.of("key", "value"))
                    .settledBy(MapEntryForms::putBack)));
    return forms;
  }

  public static boolean isNode(Object object) {
    return NAMES.containsKey(object.getClass());
  }

  /** The nodes of a map that hands them out; none for any other object. */
  public static Collection<?> nodesOf(Object object) {
    if (!(object instanceof HashMap || object instanceof TreeMap)) {
      return List.of();
    }
    Form form = Objects.requireNonNull(Forms.of(Classes.jdkBaseOf(object.getClass())));
    return ((Map<?, ?>) form.plain(object)).entrySet();
  }

  private static void putBack(Object node, Parts parts) {
    if (parts.rest().size() < 3) {
      return;
    }
    Object map = Objects.requireNonNull(parts.rest().get(2));
    Class<?> base = map instanceof TreeMap ? TreeMap.class : HashMap.class;
    Object other =
        Trusted.lookUp(base, map instanceof TreeMap ? "getEntry" : "getNode", map, parts.next());
    if (other == null || other.getClass() != node.getClass()) {
      throw new Unreadable("it holds an entry that its map no longer finds");
    }
    Fields.copy(node.getClass(), other, node);
    List<Object> neighbours = new ArrayList<>();
    for (Slot slot : links(node.getClass())) {
      Optional.ofNullable(slot.get(node)).ifPresent(neighbours::add);
    }
    if (map instanceof HashMap && Fields.named(base, "table").get(map) instanceof Object[] bins) {
      int bin = (Integer) Fields.part(node, "hash") & (bins.length - 1);
      bins[bin] = bins[bin] == other ? node : bins[bin];
      for (Object each = bins[bin]; each != null; each = Fields.read(each, "next")) {
        neighbours.add(each);
      }
    }
    neighbours.add(map);
    for (Object neighbour : neighbours) {
      for (Slot slot : links(Classes.jdkBaseOf(neighbour.getClass()))) {
        if (slot.get(neighbour) == other) {
          slot.set(neighbour, node);
        }
      }
    }
  }

  private static List<Slot> links(Class<?> type) {
    return Fields.allOf(type).stream()
        .filter(slot -> Map.Entry.class.isAssignableFrom(slot.field.getType()))
        .toList();
  }
}
