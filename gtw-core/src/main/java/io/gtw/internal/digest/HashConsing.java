package io.gtw.internal.digest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Finds which of a graph's records and other immutable objects are equal. They have no identity, so
 * the digest hashes each one wherever it occurs; but where they share parts, as in a pedigree,
 * there may be exponentially many paths to them. The result depends on values alone, and not on
 * whether two equal records are one object.
 */
final class HashConsing {
  /** Spelling out may cost this many times what the distinct values hold, and a little more. */
  static final int AFFORDABLE_FACTOR = 64;

  private static final int AFFORDABLE_PARTS = 1 << 20;

  /** There is one for each distinct value. Its size is its parts, with all theirs spelt out. */
  private record Value(long hash, double size) {}

  private record Entry(List<@Nullable Object> parts) {}

  private final Decomposer decomposer;
  private final IdentityHashMap<Object, Value> values = new IdentityHashMap<>();
  private final Map<Long, Value> distinct = new HashMap<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Queue<Object> work = new ArrayDeque<>();
  private double speltOut;
  private double distinctParts;

  HashConsing(Decomposer decomposer) {
    this.decomposer = decomposer;
    work.add(decomposer.root);
    for (Object next = work.poll(); next != null; next = work.poll()) {
      Parts parts = new Parts(next);
      distinctParts += parts.count;
      speltOut += parts.count;
      for (Object part : parts.immutables) {
        speltOut += find(part).size();
        // An entry of a mutable table is as much its own as an element of a list is.
        distinctParts += part instanceof Entry entry ? entry.parts().size() : 0;
      }
    }
  }

  boolean areTooMany() {
    return speltOut > AFFORDABLE_PARTS + AFFORDABLE_FACTOR * distinctParts;
  }

  /** The same object for all that are equal. */
  Object tokenOf(Object immutable) {
    return find(immutable);
  }

  /** Without recursion, since a list of records may be as deep as the heap allows. */
  private Value find(Object immutable) {
    Value known = values.get(immutable);
    Deque<Parts> path = new ArrayDeque<>();
    while (known == null) {
      Parts top = path.peek();
      if (top == null) {
        path.push(new Parts(immutable));
      } else if (top.visited < top.immutables.size()) {
        Object part = top.immutables.get(top.visited++);
        if (!values.containsKey(part)) {
          path.push(new Parts(part));
        }
      } else {
        Value value = path.pop().complete();
        known = path.isEmpty() ? value : null;
      }
    }
    return known;
  }

  /** One object, taken apart. */
  private final class Parts implements Decomposer.Visitor {
    final List<Object> immutables = new ArrayList<>();
    int visited;
    int count;

    private final Object object;

    /** For each of the immutables, where it stands. */
    private final List<Long> places = new ArrayList<>();

    private long place;
    private long hash;

    Parts(Object object) {
      this.object = object;
      if (object instanceof Entry entry) {
        entry.parts().forEach(part -> decomposer.show("", part, this));
      } else {
        decomposer.takeApart(object, this);
      }
    }

    @Override
    public void value(Object label, Class<?> type, long bits, @Nullable Object shown) {
      count++;
      hash += Fingerprint.combine(++place, bits);
    }

    @Override
    public void object(Object label, Object part) {
      if (decomposer.hasIdentity(part)) {
        if (numbers.putIfAbsent(part, numbers.size()) == null) {
          work.add(part);
        }
        value(label, Object.class, Fingerprint.combine(-1, numbers.getOrDefault(part, 0)), null);
      } else {
        count++;
        immutables.add(part);
        places.add(++place);
      }
    }

    /** All entries stand at one place, so their order does not count. */
    @Override
    public void table(Object table, List<List<@Nullable Object>> entries) {
      for (List<@Nullable Object> entry : entries) {
        immutables.add(new Entry(entry));
        places.add(0L);
      }
    }

    Value complete() {
      double size = count;
      for (int i = 0; i < immutables.size(); i++) {
        Value part = find(immutables.get(i));
        hash += Fingerprint.combine(places.get(i), part.hash());
        size += part.size();
      }
      long whole = Fingerprint.combine(hash, count);
      Value value = distinct.get(whole);
      if (value == null) {
        value = new Value(whole, size);
        distinct.put(whole, value);
        distinctParts += count;
      }
      values.put(object, value);
      return value;
    }
  }
}
