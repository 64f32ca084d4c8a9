package io.gtw.internal.digest;

import io.gtw.internal.state.Measurement;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.Slot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The mutable objects that an LP reaches, and the statistics among them. It visits the same parts
 * as {@link Fingerprint}, without the cost of sorting and hashing them.
 */
public final class ReachableState implements Decomposer.Visitor {
  private final Decomposer decomposer;
  private final Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final Deque<Object> work = new ArrayDeque<>();
  private final List<Measurement> statistics = new ArrayList<>();
  private boolean counting;
  private long size;

  /** Finds all that an object reaches, short of shared data and of LPs other than itself. */
  public ReachableState(Object root) {
    decomposer = new Decomposer(root, Decomposer.View.STATE);
    for (Object next = root; next != null; next = work.poll()) {
      Shape shape = Shape.of(next.getClass());
      counting = next == root || decomposer.hasIdentity(next);
      if (shape.isComposed) {
        counting = false;
        for (Slot slot : shape.followed) {
          decomposer.show("", slot.reference(next), this);
        }
      } else if (next instanceof Measurement statistic) {
        statistics.add(statistic);
      } else if (shape.form != Shape.Form.PRIMITIVE_ARRAY) {
        decomposer.takeApart(next, this);
      }
    }
  }

  public boolean contains(Object object) {
    return found.contains(object);
  }

  /** In no particular order. */
  public List<Measurement> statistics() {
    return statistics;
  }

  /** About the work of taking it. The same values give the same size, on any JVM. */
  public long size() {
    return size;
  }

  @Override
  public void value(Object label, Class<?> type, long bits, @Nullable Object shown) {
    size += counting ? 1 : 0;
    if (shown != null && Shape.of(shown.getClass()).isComposed) {
      find(shown);
    }
  }

  @Override
  public void object(Object label, Object part) {
    size += counting ? 1 : 0;
    find(part);
  }

  private void find(Object part) {
    if (!Shape.of(part.getClass()).immutable && found.add(part)) {
      work.add(part);
    }
  }

  @Override
  public void table(Object table, List<List<@Nullable Object>> entries) {
    entries.forEach(entry -> entry.forEach(part -> decomposer.show("", part, this)));
  }
}
