package io.gtw.internal.checkpoint.form;

import static io.gtw.internal.checkpoint.form.Form.ofFields;
import static io.gtw.internal.checkpoint.form.ValueForms.constant;

import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.LinkedTransferQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms of sets and maps that show another's contents. Each comes back tied to that other. */
@SuppressWarnings("JdkObsolete")
public final class ViewForms {
  private static final List<String> RANGE =
      List.of("m", "lo", "hi", "fromStart", "toEnd", "loInclusive", "hiInclusive");

  private ViewForms() {}

  static List<Form> all() {
    return Stream.of(sorted(), ofMaps(), sundry()).flatMap(List::stream).toList();
  }

  /** The value that a {@link TreeSet} puts in its map, and knows by its identity. */
  public static Object presentInTreeSets() {
    Map<?, ?> backing = (Map<?, ?>) Fields.part(new TreeSet<>(List.of(0)), "m");
    return Objects.requireNonNull(backing.get(0));
  }

  /** A sorted set is a view of a map, and so is each of its ranges. */
  private static List<Form> sorted() {
    NavigableMap<Integer, Integer> up = new TreeMap<Integer, Integer>().headMap(0, true);
    NavigableMap<Integer, Integer> down = up.descendingMap();
    NavigableMap<Integer, Integer> skipList = new ConcurrentSkipListMap<>();
    return List.of(
        ofFields("tree-set-of", TreeSet.class, "m"),
        ofFields("skip-list-set-of", ConcurrentSkipListSet.class, "m"),
        ofFields("tree-range", up.getClass(), RANGE.toArray(String[]::new)),
        ofFields(
            "descending-range",
            down.getClass(),
            Stream.concat(RANGE.stream(), Stream.of("reverseComparator")).toArray(String[]::new)),
        inner("tree-range-entries", up.entrySet()),
        inner("descending-range-entries", down.entrySet()),
        ofFields(
            "skip-list-range",
            skipList.descendingMap().getClass(),
            "m",
            "lo",
            "hi",
            "loInclusive",
            "hiInclusive",
            "isDescending"),
        ofFields("skip-list-keys", skipList.keySet().getClass(), "m"),
        ofFields("skip-list-values", skipList.values().getClass(), "m"),
        ofFields("skip-list-entries", skipList.entrySet().getClass(), "m"));
  }

  private static List<Form> ofMaps() {
    Map<Integer, Integer> frozen = Map.of(1, 1, 2, 2);
    Map<Integer, Integer> concurrent = new ConcurrentHashMap<>(frozen);
    Map<DayOfWeek, Integer> byEnum = new EnumMap<>(DayOfWeek.class);
    Map<Boolean, List<Object>> partition =
        Stream.empty().collect(Collectors.partitioningBy(any -> true));
    Set<Map.Entry<Integer, Integer>> guarded = Collections.unmodifiableMap(concurrent).entrySet();
    return List.of(
        inner("hash-entries", new HashMap<>().entrySet()),
        inner("linked-entries", new LinkedHashMap<>().entrySet()),
        inner("tree-entries", new TreeMap<>().entrySet()),
        inner("identity-values", new IdentityHashMap<>().values()),
        inner("identity-entries", new IdentityHashMap<>().entrySet()),
        inner("enum-keys", byEnum.keySet()),
        inner("enum-values", byEnum.values()),
        inner("enum-entries", byEnum.entrySet()),
        inner("hashtable-keys", Fields.part(new Hashtable<>().keySet(), "c")),
        inner("hashtable-values", Fields.part(new Hashtable<>().values(), "c")),
        inner("hashtable-entries", Fields.part(new Hashtable<>().entrySet(), "c")),
        inner("keys", partition.keySet()),
        inner("values", partition.values()),
        inner("map-entries", frozen.entrySet()),
        ofFields("partition", partition.getClass(), "forFalse", "forTrue"),
        inner("partition-entries", partition.entrySet()),
        ofFields("concurrent-values", concurrent.values().getClass(), "map"),
        ofFields("concurrent-entries", concurrent.entrySet().getClass(), "map"),
        ofFields("concurrent-entry", classOfFirst(concurrent.entrySet()), "key", "val", "map"),
        ofFields("unmodifiable-entries", guarded.getClass(), "c"),
        ofFields("unmodifiable-entry", classOfFirst(guarded), "e"));
  }

  private static List<Form> sundry() {
    return List.of(
        ofFields("lifo-queue", Collections.asLifoQueue(new ArrayDeque<>()).getClass(), "q"),
        ofFields("properties", Properties.class, "map", "defaults"),
        ofFields(
            "properties-entries",
            Fields.part(new Properties().entrySet(), "c").getClass(),
            "entrySet"),
        CollectionForms.sequence("transfer-queue", LinkedTransferQueue::new),
        constant("empty-navigable-set", Collections.emptyNavigableSet()),
        constant("empty-navigable-map", Collections.emptyNavigableMap()));
  }

  private static Form inner(String name, Object sample) {
    return ofFields(name, sample.getClass(), Fields.OUTER);
  }

  private static Class<?> classOfFirst(Collection<?> items) {
    return items.iterator().next().getClass();
  }
}
