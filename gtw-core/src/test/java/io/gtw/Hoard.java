package io.gtw;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The shapes that state can take. Each changes with a number, and describes itself in order. */
enum Hoard {
  ARRAY_DEQUE(() -> collection(new ArrayDeque<>())),
  ARRAY_LIST(() -> collection(new ArrayList<>())),
  LINKED_LIST(() -> collection(new LinkedList<>())),
  PRIORITY_QUEUE(() -> collection(new PriorityQueue<>(Comparator.comparingInt(n -> n % 5)))),
  HASH_SET(() -> collection(new HashSet<>())),
  TREE_SET(() -> collection(new TreeSet<>(Comparator.reverseOrder()))),
  SYNCHRONIZED_LIST(() -> collection(Collections.synchronizedList(new ArrayList<>()))),
  HASH_MAP(() -> map(new HashMap<>(), n -> "key" + n)),
  HASH_MAP_OF_COLLIDING_KEYS(() -> map(new HashMap<>(64), n -> n << 20)),
  MAP_IN_ORDER_OF_ACCESS(() -> map(new LinkedHashMap<>(4, 0.75f, true), n -> n)),
  TREE_MAP(() -> map(new TreeMap<>(), n -> n)),
  CONCURRENT_MAP(() -> map(new ConcurrentHashMap<>(), n -> n)),
  ENUM_MAP(() -> map(new EnumMap<>(Saving.class), n -> Saving.values()[n % 4])),
  OTHER_JDK_CLASSES(Sundries::new),
  INHERITED_AND_FINAL_FIELDS(Heir::new),
  CYCLES_ALIASES_AND_NULLS(Graph::new);

  final Supplier<IntFunction<String>> maker;

  Hoard(Supplier<IntFunction<String>> maker) {
    this.maker = maker;
  }

  private static IntFunction<String> collection(Collection<Integer> items) {
    return n -> {
      if (n % 23 == 0) {
        items.clear();
      } else if (!items.remove(n)) {
        items.add(n);
      }
      return items.toString();
    };
  }

  private static <K> IntFunction<String> map(Map<K, List<Integer>> map, IntFunction<K> key) {
    return n -> {
      map.computeIfAbsent(key.apply(n), absent -> new ArrayList<>()).add(n);
      map.remove(key.apply(n * 7 % 41));
      return map.toString();
    };
  }

  private static final class Sundries implements IntFunction<String> {
    private final StringBuilder text = new StringBuilder();
    private final BitSet bits = new BitSet();
    private final EnumSet<Saving> set = EnumSet.noneOf(Saving.class);
    private final Random random = new Random(1);
    private final AtomicLong atomic = new AtomicLong();
    private final List<int[]> frozen = List.of(new int[1]);
    private BigInteger big = BigInteger.ONE;

    @Override
    public String apply(int n) {
      text.append(n == 9 ? "€" : n).delete(0, text.length() / 20);
      bits.flip(5 * n);
      set.remove(Saving.values()[n / 4 % 4]);
      set.add(Saving.values()[n % 4]);
      frozen.get(0)[0] += n;
      big = big.shiftLeft(n % 2).add(BigInteger.ONE);
      return List.of(text, bits, set, random.nextInt(), atomic.addAndGet(n), big)
          + " "
          + frozen.get(0)[0];
    }
  }

  private static class Ancestor {
    private final int[][] grid = new int[3][2];
    private byte count;

    String inherited(int n) {
      grid[n % 3] = n % 5 == 0 ? grid[(n + 1) % 3] : n % 7 == 0 ? new int[2] : grid[n % 3];
      grid[n % 3][n % 2] += count++;
      return Arrays.deepToString(grid);
    }
  }

  private static final class Heir extends Ancestor implements IntFunction<String> {
    private record Holder(long[] cell) {}

    private final Holder holder = new Holder(new long[1]);
    private transient float count;

    @Override
    public String apply(int n) {
      count += n;
      holder.cell()[0] ^= n;
      return inherited(n) + count + holder.cell()[0];
    }
  }

  private static final class Graph implements IntFunction<String> {
    private final class Node {
      Node next = this;
      int visits;
    }

    private final Node[] slots = new Node[5];
    private Node at = new Node();

    @Override
    public String apply(int n) {
      switch (n % 4) {
        case 0 -> slots[n % 5] = null;
        case 1 -> slots[n % 5] = at;
        case 2 -> at.next = at.next.next;
        default -> {
          Node added = new Node();
          added.next = at.next;
          at.next = added;
        }
      }
      at = at.next;
      at.visits += n;
      return at.visits
          + Arrays.stream(slots)
              .map(s -> s == null ? "-" : s == at ? "here" : s.visits)
              .toList()
              .toString();
    }
  }
}
