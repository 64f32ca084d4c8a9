package io.gtw.internal.checkpoint.form;

import static io.gtw.internal.checkpoint.form.Form.built;
import static io.gtw.internal.checkpoint.form.Form.filled;
import static io.gtw.internal.checkpoint.form.Form.ofFields;
import static io.gtw.internal.checkpoint.form.ValueForms.constant;

import io.gtw.internal.jdk.Trusted;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms of the JDK's collections, but for those whose order hangs on a table. */
@SuppressWarnings("JdkObsolete")
final class CollectionForms {
  private CollectionForms() {}

  static List<Form> all() {
    return Stream.of(sequences(), sorted(), ofEnums(), frozen(), views())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Form> sequences() {
    return List.of(
        sequence("array-list", ArrayList::new),
        sequence("linked-list", LinkedList::new),
        sequence("array-deque", ArrayDeque::new),
        sequence("vector", Vector::new),
        sequence("stack", Stack::new),
        sequence("linked-set", LinkedHashSet::new),
        sequence("concurrent-queue", ConcurrentLinkedQueue::new),
        sequence("concurrent-deque", ConcurrentLinkedDeque::new),
        filled(
            "copy-on-write-list",
            CopyOnWriteArrayList.class,
            Parts::of,
            p -> new CopyOnWriteArrayList<>(p.rest())),
        ofFields("copy-on-write-set", CopyOnWriteArraySet.class, "al"),
        filled(
            "blocking-queue",
            LinkedBlockingQueue.class,
            q -> Parts.of(q, q.size() + q.remainingCapacity()),
            p -> p.addedTo(new LinkedBlockingQueue<>(p.<Integer>take()))),
        filled(
            "blocking-deque",
            LinkedBlockingDeque.class,
            q -> Parts.of(q, q.size() + q.remainingCapacity()),
            p -> p.addedTo(new LinkedBlockingDeque<>(p.<Integer>take()))),
        filled(
            "blocking-ring",
            ArrayBlockingQueue.class,
            q -> Parts.of(q, q.size() + q.remainingCapacity()),
            p -> p.addedTo(new ArrayBlockingQueue<>(HashTableForms.capacity(p)))),
        filled(
            "linked-map",
            LinkedHashMap.class,
            map -> Parts.of(map, Fields.named(LinkedHashMap.class, "accessOrder").get(map)),
            p -> p.putIn(new LinkedHashMap<>(16, 0.75f, p.take()))));
  }

  /** A heap's elements, added in the order of its array, stay where they are: so do its ties. */
  @SuppressWarnings("rawtypes")
  private static List<Form> sorted() {
    return List.of(
        sorted("heap", PriorityQueue.class, PriorityQueue::comparator, PriorityQueue::new),
        sorted(
            "blocking-heap",
            PriorityBlockingQueue.class,
            PriorityBlockingQueue::comparator,
            order -> new PriorityBlockingQueue<>(1, order)),
        sorted("tree-set", TreeSet.class, s -> whole(s, TreeMap.class).comparator(), TreeSet::new),
        sorted("tree-map", TreeMap.class, TreeMap::comparator, TreeMap::new),
        sorted(
            "skip-list-set",
            ConcurrentSkipListSet.class,
            s -> whole(s, ConcurrentSkipListMap.class).comparator(),
            ConcurrentSkipListSet::new),
        sorted(
            "skip-list-map",
            ConcurrentSkipListMap.class,
            ConcurrentSkipListMap::comparator,
            ConcurrentSkipListMap::new));
  }

  /** The model's comparator may read state that is not there yet, so it is put in afterwards. */
  @SuppressWarnings({"unchecked", "UnusedVariable"})
  private static <T> Form sorted(
      String name,
      Class<T> type,
      Function<T, @Nullable Object> order,
      Function<Comparator<Object>, Object> empty) {
    return filled(
        name,
        type,
        sorted -> Parts.of(sorted, order.apply(sorted)),
        parts -> {
          Object comparator = parts.next();
          Object made = empty.apply((later, earlier) -> 1);
          if (made instanceof Map) {
            parts.putIn((Map<Object, Object>) made);
          } else {
            parts.addedTo((Collection<Object>) made);
          }
          Object holder = made instanceof Set ? Fields.read(made, "m") : made;
          Fields.write(Objects.requireNonNull(holder), "comparator", comparator);
          return made;
        });
  }

  /** A range of a sorted set has the class of the set, and a copy would not follow the set. */
  private static SortedSet<?> whole(SortedSet<?> set, Class<?> backing) {
    if (!backing.isInstance(Fields.read(set, "m"))) {
      throw new Unsavable("is a view of a sorted set, which a checkpoint cannot hold");
    }
    return set;
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  private static List<Form> ofEnums() {
    Function<Object, List<?>> elements = s -> Parts.of(s, Fields.read(s, "elementType"));
    Function<Parts, Object> set = p -> p.addedTo((Set<Object>) EnumSet.noneOf(p.<Class>take()));
    return List.of(
        filled("enum-set", Trusted.named("java.util.RegularEnumSet"), elements::apply, set),
        filled("large-enum-set", Trusted.named("java.util.JumboEnumSet"), elements::apply, set),
        filled(
            "enum-map",
            EnumMap.class,
            m -> Parts.of(m, Fields.read(m, "keyType")),
            p -> p.putIn((Map<Object, Object>) new EnumMap(p.<Class>take()))));
  }

  private static List<Form> frozen() {
    List<Form> forms = new ArrayList<>();
    for (Object list : List.of(List.of(), List.of(1), List.of(1, 2, 3).subList(0, 1))) {
      forms.add(built("list", list.getClass(), Parts::of, p -> p.rest().stream().toList()));
    }
    for (Object set : List.of(Set.of(), Set.of(1))) {
      forms.add(built("set", set.getClass(), Parts::of, p -> Set.copyOf(p.rest())).hashed());
    }
    for (Object map : List.of(Map.of(), Map.of(1, 1))) {
      forms.add(
          built("map", map.getClass(), Parts::of, p -> Map.copyOf(p.putIn(new HashMap<>())))
              .hashed());
    }
    Collections.addAll(
        forms,
        constant("empty-list", Collections.emptyList()),
        constant("empty-set", Collections.emptySet()),
        constant("empty-map", Collections.emptyMap()),
        ofFields("singleton-list", Collections.singletonList(1).getClass(), "element"),
        ofFields("singleton-set", Collections.singleton(1).getClass(), "element"),
        ofFields("singleton-map", Collections.singletonMap(1, 1).getClass(), "k", "v"),
        ofFields("copies", Collections.nCopies(1, 1).getClass(), "n", "element"));
    return forms;
  }

  private static List<Form> views() {
    return List.of(
        ofFields("array-view", Arrays.asList(1, 2).getClass(), "a"),
        ofFields("set-from-map", Collections.newSetFromMap(new HashMap<>()).getClass(), "m", "s"),
        ofFields("hash-keys", new HashMap<>().keySet().getClass(), "this$0"),
        ofFields("hash-values", new HashMap<>().values().getClass(), "this$0"),
        ofFields("linked-keys", new LinkedHashMap<>().keySet().getClass(), "this$0"),
        ofFields("linked-values", new LinkedHashMap<>().values().getClass(), "this$0"),
        ofFields("tree-keys", new TreeMap<>().keySet().getClass(), "m"),
        ofFields("tree-values", new TreeMap<>().values().getClass(), "this$0"),
        ofFields("identity-keys", new IdentityHashMap<>().keySet().getClass(), "this$0"),
        ofFields("concurrent-keys", ConcurrentHashMap.KeySetView.class, "map", "value"));
  }

  static Form sequence(String name, Supplier<Collection<Object>> empty) {
    return filled(name, empty.get().getClass(), Parts::of, parts -> parts.addedTo(empty.get()));
  }
}
