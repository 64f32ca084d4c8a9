package io.gtw;

import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shapes of {@link Curio} that hold views of collections. */
@SuppressWarnings("JdkObsolete")
final class Views {
  private Views() {}

  static IntFunction<String> listViews(List<Integer> list) {
    list.addAll(List.of(1, 2, 3, 4));
    List<List<Integer>> windows = new ArrayList<>();
    List<Iterator<Integer>> cursors = new ArrayList<>();
    return n -> {
      if (n % 5 == 1) {
        List<Integer> window = list.subList(1, 4);
        windows.clear();
        windows.addAll(List.of(window, window.subList(1, 2), Collections.synchronizedList(window)));
        cursors.clear();
        cursors.addAll(List.of(list.iterator(), list.listIterator(2), window.iterator()));
      } else if (n % 5 == 4) {
        list.add(n);
      }
      StringBuilder seen = new StringBuilder();
      windows.forEach(window -> seen.append(orStale(() -> window.set(0, n) + " " + window)));
      cursors.forEach(cursor -> seen.append(orStale(() -> step(cursor, n))));
      return seen + " " + list;
    };
  }

  private static String step(Iterator<Integer> cursor, int n) {
    if (cursor instanceof ListIterator<Integer> both && n % 2 == 0 && both.hasPrevious()) {
      int item = both.previous();
      both.set(item + 1);
      return "back " + item;
    }
    return cursor.hasNext() ? "on " + cursor.next() : "end";
  }

  private static String orStale(Supplier<String> use) {
    try {
      return use.get();
    } catch (ConcurrentModificationException e) {
      return "stale";
    }
  }

  static IntFunction<String> fixedLists() {
    List<Integer> items = IntStream.range(0, 99).boxed().toList();
    List<Iterator<Integer>> cursors =
        List.of(
            items.iterator(),
            Arrays.asList(items.toArray(Integer[]::new)).iterator(),
            new CopyOnWriteArrayList<>(items).iterator(),
            Collections.unmodifiableList(new ArrayList<>(items)).iterator(),
            Collections.nCopies(40, 7).iterator(),
            Collections.emptyIterator());
    return n -> cursors.stream().map(cursor -> step(cursor, 1)).toList().toString();
  }

  static IntFunction<String> ranges(NavigableMap<Integer, Integer> map) {
    NavigableMap<Integer, Integer> low = map.headMap(9, true);
    List<Object> views =
        List.of(
            low.keySet(),
            low.values(),
            low.entrySet(),
            map.subMap(3, 12).tailMap(5),
            map.descendingMap().headMap(4),
            map.descendingMap().entrySet(),
            map.descendingKeySet());
    return n -> {
      map.merge(n * 7 % 17, n, Integer::sum);
      return low.remove(n % 9) + " " + views;
    };
  }

  static IntFunction<String> ranges(NavigableSet<Integer> set) {
    AtomicReference<SortedSet<Integer>> range = new AtomicReference<>(set.descendingSet());
    return n -> {
      set.add(n * 7 % 17);
      String seen = range.get().remove(n % 5) + " " + range + set;
      range.set(n % 2 == 0 ? set.headSet(n % 17) : set.descendingSet());
      return seen;
    };
  }

  static IntFunction<String> mapViews() {
    List<Map<Integer, Integer>> maps =
        List.of(
            new HashMap<>(),
            new LinkedHashMap<>(),
            new TreeMap<>(),
            new Hashtable<>(),
            new ConcurrentHashMap<>());
    Map<DayOfWeek, Integer> week = new EnumMap<>(DayOfWeek.class);
    List<Object> views = new ArrayList<>();
    Stream.<Map<?, ?>>concat(maps.stream(), Stream.of(week, Collections.unmodifiableMap(week)))
        .forEach(map -> views.addAll(List.of(map.keySet(), map.values(), map.entrySet())));
    return n -> {
      maps.forEach(map -> map.merge(n % 6, n, Integer::sum));
      week.put(DayOfWeek.of(1 + n % 7), n);
      return views.toString();
    };
  }

  static IntFunction<String> entries(Map<Integer, Integer> map) {
    List<Map.Entry<Integer, Integer>> kept = new ArrayList<>();
    return n -> {
      map.merge(n % 5 * 16 + n % 2, n, Integer::sum);
      if (n % 4 == 1) {
        kept.clear();
        map.entrySet().stream().filter(entry -> entry.getValue() % 3 > 0).forEach(kept::add);
      }
      kept.forEach(entry -> entry.setValue(entry.getValue() + 1));
      return kept + " " + map;
    };
  }

  static IntFunction<String> checked() {
    List<Collection<Integer>> all =
        List.of(
            Collections.checkedList(new ArrayList<>(), Integer.class),
            Collections.checkedSet(new HashSet<>(), Integer.class),
            Collections.checkedNavigableSet(new TreeSet<>(), Integer.class),
            Collections.checkedQueue(new ArrayDeque<>(), Integer.class),
            Collections.asLifoQueue(new ArrayDeque<>()));
    Map<Integer, String> map = Collections.checkedMap(new TreeMap<>(), Integer.class, String.class);
    return n -> {
      all.forEach(items -> items.add(n));
      all.forEach(items -> items.remove(n * 7 % 41));
      return map.put(n % 4, "" + n) + all + map + Collections.emptyNavigableSet();
    };
  }
}
