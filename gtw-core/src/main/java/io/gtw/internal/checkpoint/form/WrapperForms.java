package io.gtw.internal.checkpoint.form;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The forms of the unmodifiable, synchronized and checked wrappers that Collections makes. */
@SuppressWarnings("JdkObsolete")
final class WrapperForms {
  /** An interface that can be wrapped, with its name in a file and an object that has it. */
  private record Wrapped(String name, Class<?> type, Object sample) {}

  /** A list's wrapper has another class if the list has no random access. */
  private static final List<Wrapped> WRAPPED =
      List.of(
          new Wrapped("collection", Collection.class, new ArrayDeque<>()),
          new Wrapped("list", List.class, new ArrayList<>()),
          new Wrapped("list", List.class, new LinkedList<>()),
          new Wrapped("set", Set.class, new TreeSet<>()),
          new Wrapped("sorted-set", SortedSet.class, new TreeSet<>()),
          new Wrapped("navigable-set", NavigableSet.class, new TreeSet<>()),
          new Wrapped("map", Map.class, new TreeMap<>()),
          new Wrapped("sorted-map", SortedMap.class, new TreeMap<>()),
          new Wrapped("navigable-map", NavigableMap.class, new TreeMap<>()));

  private WrapperForms() {}

  /** Takes the word with which the methods' names begin, such as "unmodifiable". */
  static List<Form> of(String family) {
    return WRAPPED.stream().map(wrapped -> form(family, wrapped)).toList();
  }

  static Form checkedQueue() {
    return form("checked", new Wrapped("queue", Queue.class, new ArrayDeque<>()));
  }

  /** A wrapper's parts are the arguments of the method that made it. */
  private static Form form(String family, Wrapped wrapped) {
    boolean isMap = wrapped.sample() instanceof Map;
    List<String> fields = new ArrayList<>(List.of(isMap ? "m" : "c"));
    if (family.equals("checked")) {
      fields.addAll(isMap ? List.of("keyType", "valueType") : List.of("type"));
    }
    List<Object> arguments = new ArrayList<>(Collections.nCopies(fields.size(), Object.class));
    arguments.set(0, wrapped.sample());
    return Form.built(
        family + "-" + wrapped.name(),
        wrap(family, wrapped.type(), arguments).getClass(),
        wrapper -> Fields.readAll(wrapper, fields),
        parts -> wrap(family, wrapped.type(), parts.rest()));
  }

  private static Object wrap(String family, Class<?> type, List<?> arguments) {
    Class<?>[] parameters = new Class<?>[arguments.size()];
    Arrays.setAll(parameters, i -> i == 0 ? type : Class.class);
    try {
      return Collections.class
          .getMethod(family + type.getSimpleName(), parameters)
          .invoke(null, arguments.toArray());
    } catch (ReflectiveOperationException e) {
      throw Unreadable.malformed("a part is missing");
    }
  }
}
