package io.gtw.internal.state;

import io.gtw.internal.random.Streams;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hashes what a graph of objects means, the same on any JVM: a collection by its contents and not
 * its capacity, a hash table whatever its order, a mutable object with its aliases. One thread's.
 */
public final class Fingerprint {
  /** Hears of each value that goes into the hash. */
  interface Listener {
    void value(Place owner, Object label, Class<?> type, long bits, @Nullable Object value);

    default void shared(Place owner, Object label, Object part) {}
  }

  private final Consumer<Object> onObject;
  private final @Nullable Listener listener;
  private final boolean withShared;
  private final Deque<Place> work = new ArrayDeque<>();
  private IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private Object root = this;
  private long hash;
  private boolean refuses = true;

  /** Hashes state, and shows each object with fields to a consumer, in a fixed order. */
  public Fingerprint(Consumer<Object> onObject) {
    this(onObject, null, false);
  }

  /** With {@code withShared}, it looks into shared objects too, and refuses nothing. */
  Fingerprint(Consumer<Object> onObject, @Nullable Listener listener, boolean withShared) {
    this.onObject = onObject;
    this.listener = listener;
    this.withShared = withShared;
  }

  /**
   * Hashes an object and all that it refers to.
   *
   * @throws Refusal if that includes something which cannot be state
   */
  public long of(Object object) {
    hash = 0;
    root = object;
    if (!numbers.isEmpty()) {
      numbers = new IdentityHashMap<>();
    }
    work.clear();
    work.add(Place.root(object, ""));
    while (!work.isEmpty()) {
      takeApart(work.removeFirst());
    }
    return hash;
  }

  /** Hashes an object, leaving out whatever in it could not be state. */
  public long ofAnything(Object object) {
    refuses = false;
    try {
      return of(object);
    } finally {
      refuses = true;
    }
  }

  private void takeApart(Place place) {
    Object object = place.object();
    Shape shape = Shape.of(object.getClass());
    if (shape.form == Shape.Form.VALUE) {
      add(place, "value", Object.class, hashOfValue(object), object);
    } else if (shape.form == Shape.Form.PRIMITIVE_ARRAY) {
      addElements(place, shape);
    } else if (object instanceof Object[] elements) {
      addAll(place, Arrays.asList(elements));
    } else if (object instanceof BitSet bits) {
      addPart(place, "words", bits.toLongArray());
    } else if (object instanceof CharSequence && Mutability.isJdk(shape.type)) {
      addPart(place, "text", object.toString());
    } else {
      addFields(place, shape);
    }
  }

  private void addElements(Place place, Shape shape) {
    int length = Array.getLength(place.object());
    add(place, "length", int.class, length, null);
    for (int i = 0; i < length; i++) {
      long offset = shape.firstOffset + (long) i * shape.elementBytes;
      long bits = Slot.bitsAt(place.object(), offset, shape.elementBytes);
      add(place, listener == null ? "" : i, shape.type.getComponentType(), bits, null);
    }
  }

  private void addFields(Place place, Shape shape) {
    Object object = place.object();
    boolean collection = object instanceof Collection || object instanceof Map;
    boolean contentsAreInherited = shape.form == Shape.Form.FROZEN_COLLECTION;
    onObject.accept(object);
    if (!Mutability.isJdk(shape.type) && !shape.type.isHidden()) {
      add(place, "class", Object.class, Place.nameOf(shape.type).hashCode(), shape.type);
    }
    for (Slot slot : shape.slots) {
      Class<?> declaring = slot.field.getDeclaringClass();
      if (collection && Mutability.isJdk(declaring)) {
        contentsAreInherited |= !declaring.getSimpleName().startsWith("Abstract");
      } else if (slot.bytes > 0) {
        add(place, slot.name(), slot.field.getType(), slot.bits(object), null);
      } else if (withShared || !slot.shared) {
        addPart(place, slot.name(), slot.reference(object));
      } else {
        noteShared(place, slot.name(), slot.reference(object));
      }
    }
    if (contentsAreInherited) {
      addAll(place, inFixedOrder(object));
    }
  }

  private void addAll(Place place, List<@Nullable Object> parts) {
    add(place, "size", int.class, parts.size(), null);
    for (int i = 0; i < parts.size(); i++) {
      addPart(place, i, parts.get(i));
    }
  }

  private void addPart(Place owner, Object label, @Nullable Object part) {
    if (part == null || part == root) {
      add(owner, label, Object.class, part == null ? -1 : -2, part == null ? null : "itself");
      return;
    }
    Shape shape = Shape.of(part.getClass());
    if (shape.form == Shape.Form.VALUE) {
      add(owner, label, Object.class, hashOfValue(part), part);
    } else if (shape.form == Shape.Form.REFUSED || part instanceof StateRoot) {
      if (!withShared && refuses) {
        new Audit().admit(root, "it");
      }
    } else if (!withShared && shape.form == Shape.Form.SHARED) {
      noteShared(owner, label, part);
    } else {
      // What cannot change has no identity worth telling, and closes no cycle unless it is shared.
      boolean hasIdentity =
          shape.form == Shape.Form.SHARED
              || (!shape.immutable
                  && !shape.type.isRecord()
                  && shape.form != Shape.Form.FROZEN_COLLECTION)
              || (withShared && !shape.type.isRecord());
      Integer earlier = hasIdentity ? numbers.putIfAbsent(part, numbers.size()) : null;
      if (earlier == null) {
        add(owner, label, Object.class, -3, "an object");
        work.addLast(new Place(part, owner, label));
      } else {
        add(owner, label, Object.class, earlier, "an alias");
      }
    }
  }

  private void noteShared(Place owner, Object label, @Nullable Object part) {
    if (listener != null && part != null && part != root) {
      listener.shared(owner, label, part);
    }
  }

  private void add(Place owner, Object label, Class<?> type, long bits, @Nullable Object value) {
    long canonical = canonical(type, bits);
    hash = combine(hash, canonical);
    if (listener != null) {
      listener.value(owner, label, type, canonical, value);
    }
  }

  /** CPUs differ in the bits of the NaN that they make. */
  private static long canonical(Class<?> type, long bits) {
    if (type == double.class) {
      return Double.doubleToLongBits(Double.longBitsToDouble(bits));
    }
    return type == float.class ? Float.floatToIntBits(Float.intBitsToFloat((int) bits)) : bits;
  }

  public static long combine(long hash, long value) {
    return Streams.mix(hash * 0x9e3779b97f4a7c15L + value + 1);
  }

  private static long hashOfValue(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Double.doubleToLongBits(((Number) value).doubleValue());
    }
    if (value instanceof Long || value instanceof Integer) {
      return Streams.mix(((Number) value).longValue());
    }
    String text = value instanceof Enum<?> constant ? constant.name() : value.toString();
    long textHash = 0;
    for (int i = 0; i < text.length() && !value.getClass().isHidden(); i++) {
      textHash = combine(textHash, text.charAt(i));
    }
    return textHash;
  }

  /** The order of a hash table may hang on identity hashes, which differ from run to run. */
  public static List<@Nullable Object> inFixedOrder(Object collection) {
    List<@Nullable Object> contents = Shape.contentsOf(collection);
    if (!(collection instanceof Set || collection instanceof Map)
        || collection instanceof LinkedHashSet
        || collection instanceof LinkedHashMap
        || collection instanceof SortedSet
        || collection instanceof SortedMap
        || collection instanceof EnumSet
        || collection instanceof EnumMap) {
      return contents;
    }
    record Entry(long key, List<@Nullable Object> parts) {}
    int width = collection instanceof Map ? 2 : 1;
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < contents.size(); i += width) {
      long key = combine(glance(contents.get(i), 3), glance(contents.get(i + width - 1), 3));
      entries.add(new Entry(key, contents.subList(i, i + width)));
    }
    entries.sort(Comparator.comparingLong(Entry::key));
    List<@Nullable Object> sorted = new ArrayList<>(contents.size());
    entries.forEach(entry -> sorted.addAll(entry.parts()));
    return sorted;
  }

  /** A hash of the first few levels of an object, which is enough to tell entries apart. */
  private static long glance(@Nullable Object object, int levels) {
    if (object == null || levels == 0 || object instanceof StateRoot) {
      return 0;
    }
    Shape shape = Shape.of(object.getClass());
    if (shape.form == Shape.Form.VALUE) {
      return hashOfValue(object);
    }
    long seen = 0;
    if (object instanceof Collection || object instanceof Map) {
      for (Object part : Shape.contentsOf(object)) {
        seen = (object instanceof List ? 31 * seen : seen) + glance(part, levels - 1);
      }
      return seen;
    }
    for (Slot slot : shape.slots) {
      seen =
          combine(
              seen,
              slot.bytes > 0
                  ? canonical(slot.field.getType(), slot.bits(object))
                  : glance(slot.reference(object), levels - 1));
    }
    return seen;
  }
}
