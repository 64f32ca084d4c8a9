package io.gtw;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/** Random writes to containers and statistics, each of which says what it saw. */
interface Churn {
  /** Its hash code hangs on an identity, and its number lies deeper than the digest glances. */
  record Key(Saving constant, List<List<List<Integer>>> number) {}

  Map<Key, Integer> map();

  Queue<Integer> queue();

  /** Writes the arrays, and gives their contents. */
  String writeArrays(int index, int value, boolean fills);

  default void observe(int value) {}

  default String step(RandomStream random) {
    int value = random.nextInt(200) - 100;
    Key key = new Key(Saving.COPY, List.of(List.of(List.of(random.nextInt(24)))));
    observe(value);
    return writeMap(random.nextInt(40), key, value)
        + " "
        + writeQueue(random.nextInt(40), value)
        + writeArrays(random.nextInt(5), value, random.chance(0.05))
        + map().values()
        + map().keySet().stream().map(each -> each.number().get(0).get(0).get(0)).toList()
        + queue();
  }

  private Object writeMap(int choice, Key key, int value) {
    Map<Key, Integer> map = map();
    return switch (choice) {
      case 0 -> map.values().removeIf(each -> each % 3 == 0);
      case 1 -> map.keySet().remove(key);
      case 2 -> map.entrySet().remove(Map.entry(key, map.getOrDefault(key, 0) + value % 2));
      case 3 -> {
        map.replaceAll((each, old) -> old + value);
        yield map.containsValue(value);
      }
      case 4 -> value > 80 && map.keySet().retainAll(Set.of(key));
      case 5 -> {
        if (value > 80) {
          map.clear();
        }
        yield map.isEmpty();
      }
      case 6, 7, 8, 9, 10, 11 -> map.remove(key);
      case 12, 13, 14 -> map.merge(key, value, Integer::sum);
      default -> map.put(key, value);
    };
  }

  private Object writeQueue(int choice, int value) {
    Queue<Integer> queue = queue();
    return switch (choice) {
      case 0 -> queue.removeIf(each -> each % 7 == value % 7);
      case 1 -> queue.remove(queue.stream().skip(queue.size() / 2).findFirst().orElse(0));
      case 2 -> queue.addAll(List.of(value, 1, 2));
      case 3 -> queue.removeAll(List.of(1, 2));
      case 4 -> value > 80 && queue.retainAll(List.of(1));
      default -> choice < 20 ? queue.poll() : (Object) queue.add(value);
    };
  }

  /** The reference, made of the JDK's own containers. */
  record Plain(
      Map<Key, Integer> map, Queue<Integer> queue, long[] longs, int[] ints, double[] doubles)
      implements Churn {
    Plain() {
      this(new LinkedHashMap<>(), new ArrayDeque<>(), new long[5], new int[5], new double[5]);
    }

    @Override
    public String writeArrays(int index, int value, boolean fills) {
      if (fills) {
        Arrays.fill(longs, value);
        Arrays.fill(ints, value);
        Arrays.fill(doubles, value);
      }
      return (longs[index] += value)
          + Arrays.toString(longs)
          + (ints[index] += value << 24)
          + Arrays.toString(ints)
          + (doubles[index] += value / 4.0)
          + Arrays.toString(doubles);
    }
  }

  final class Subject implements Churn {
    private final LoggedMap<Key, Integer> map = new LoggedMap<>();
    private final LoggedQueue<Integer> queue = new LoggedQueue<>();
    private final LoggedLongArray longs = new LoggedLongArray(5);
    private final LoggedIntArray ints = new LoggedIntArray(5);
    private final LoggedDoubleArray doubles = new LoggedDoubleArray(5);
    private final Counter counter = new Counter("counter");
    private final Tally tally = new Tally("tally");
    private final Histogram histogram = new Histogram("histogram");
    private final TimeAverage average = new TimeAverage("average");
    private final Series series = new Series("series", 0.1, 16);

    @Override
    public Map<Key, Integer> map() {
      return map;
    }

    @Override
    public Queue<Integer> queue() {
      return queue;
    }

    @Override
    public String writeArrays(int index, int value, boolean fills) {
      if (fills) {
        longs.fill(value);
        ints.fill(value);
        doubles.fill(value);
      }
      return longs.add(index, value)
          + longs.toString()
          + ints.add(index, value << 24)
          + ints
          + doubles.add(index, value / 4.0)
          + doubles;
    }

    @Override
    public void observe(int value) {
      counter.increment();
      tally.add(value / 7.0);
      histogram.add(value / 7.0);
      average.add(value / 7.0);
      series.set(value / 7.0);
    }
  }
}
