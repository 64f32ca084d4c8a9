package io.gtw.internal.digest;

import io.gtw.internal.random.Streams;
import io.gtw.internal.state.ObjectPath;
import io.gtw.internal.state.Refusal;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.StateValidator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hashes a graph of objects to the same value on any JVM. It takes the parts that {@link
 * Decomposer} gives, breadth first, ignores the order of hash tables, and tells an alias of a
 * mutable object from a copy. One thread's.
 */
public final class Fingerprint {
  /** Hears of each value that goes into the hash. */
  interface Listener {
    void value(ObjectPath owner, Object label, Class<?> type, long bits, @Nullable Object value);

    default void shared(ObjectPath owner, Object label, Object part) {}
  }

  /** The parts of immutable objects that may be hashed before anyone asks how often they repeat. */
  private static final int FEW_PARTS = 4096;

  private final Consumer<Object> onObject;
  private final @Nullable Listener listener;
  private final Decomposer.View view;

  /** Hashes state, and shows each object with fields to a consumer, in a fixed order. */
  public Fingerprint(Consumer<Object> onObject) {
    this(onObject, null, Decomposer.View.STATE);
  }

  Fingerprint(Consumer<Object> onObject, @Nullable Listener listener, Decomposer.View view) {
    this.onObject = onObject;
    this.listener = listener;
    this.view = view;
  }

  /**
   * Hashes an object and all that it refers to.
   *
   * @throws Refusal if that includes something which cannot be state
   */
  public long of(Object object) {
    return new Walk(new Decomposer(object, view)).run();
  }

  /** Hashes an object, leaving out whatever in it could not be state. */
  public long ofAnything(Object object) {
    return new Walk(new Decomposer(object, Decomposer.View.NEVER_SAVED)).run();
  }

  public static long combine(long hash, long value) {
    return Streams.mix(hash * 0x9e3779b97f4a7c15L + value + 1);
  }

  /** The contents of a collection, in the order by which a checkpoint's keys know them. */
  public static List<@Nullable Object> inFixedOrder(Object collection) {
    List<@Nullable Object> contents = Shape.contentsOf(collection);
    if (!CollectionContents.hasNoOrder(collection)) {
      return contents;
    }
    List<@Nullable Object> sorted = new ArrayList<>(contents.size());
    new ShallowHash(Decomposer::hashOfValue, false)
        .sort(CollectionContents.entriesOf(collection, contents))
        .forEach(entry -> sorted.addAll(entry.parts()));
    return sorted;
  }

  /** One pass over one graph. */
  private final class Walk implements Decomposer.Visitor {
    private final Decomposer decomposer;
    private final Deque<ObjectPath> work = new ArrayDeque<>(1);
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>(1);
    private ObjectPath place;
    private long hash;

    /** The parts hashed so far, and those of them that belong to objects with an identity. */
    private long parts;

    private long mutableParts;

    /** Each is made when the graph first needs it. */
    private @Nullable ShallowHash shallow;

    private @Nullable TieBreaker tieBreaker;
    private @Nullable HashConsing consing;

    Walk(Decomposer decomposer) {
      this.decomposer = decomposer;
      place = ObjectPath.root(decomposer.root, "");
    }

    long run() {
      for (ObjectPath next = place; next != null; next = work.poll()) {
        place = next;
        Object object = next.object();
        if (!object.getClass().isArray()) {
          onObject.accept(object);
        }
        long before = parts;
        decomposer.takeApart(object, this);
        if (next.parent() == null || decomposer.hasIdentity(object)) {
          mutableParts += parts - before;
        } else if (consing == null
            && parts > FEW_PARTS + HashConsing.AFFORDABLE_FACTOR * mutableParts) {
          consing = new HashConsing(decomposer);
        }
      }
      return hash;
    }

    @Override
    public void value(Object label, Class<?> type, long bits, @Nullable Object shown) {
      parts++;
      hash = combine(hash, bits);
      if (listener != null) {
        listener.value(place, label, type, bits, shown);
      }
    }

    @Override
    public void object(Object label, Object part) {
      Integer earlier = null;
      if (decomposer.hasIdentity(part)) {
        earlier = numbers.putIfAbsent(part, numbers.size());
      } else if (consing != null && consing.areTooMany()) {
        earlier = numbers.putIfAbsent(consing.tokenOf(part), numbers.size());
      }
      if (earlier == null) {
        value(label, Object.class, -3, "an object");
        work.add(new ObjectPath(part, place, label));
      } else {
        value(label, Object.class, earlier, "an alias");
      }
    }

    @Override
    public void table(Object table, List<List<@Nullable Object>> entries) {
      shallow = shallow == null ? new ShallowHash(decomposer::hashOf, true) : shallow;
      List<ShallowHash.Entry> sorted = shallow.sort(entries);
      if (hasTies(sorted)) {
        tieBreaker = tieBreaker == null ? new TieBreaker(decomposer) : tieBreaker;
        sorted = tieBreaker.sort(table, sorted, shallow);
      }
      int index = 0;
      for (ShallowHash.Entry entry : sorted) {
        for (Object part : entry.parts()) {
          decomposer.show(index++, part, this);
        }
      }
    }

    private boolean hasTies(List<ShallowHash.Entry> sorted) {
      for (int i = 1; i < sorted.size(); i++) {
        if (sorted.get(i).key() == sorted.get(i - 1).key()) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void shared(Object label, Object part) {
      if (listener != null) {
        listener.shared(place, label, part);
      }
    }

    @Override
    public void refused() {
      if (decomposer.view == Decomposer.View.STATE) {
        new StateValidator().admit(decomposer.root, "it");
      }
    }

    @Override
    public void unsaved(Object label, Object part) {
      if (decomposer.view == Decomposer.View.STATE) {
        throw Refusal.ofSubclass(decomposer.root, new ObjectPath(part, place, label));
      }
    }
  }
}
