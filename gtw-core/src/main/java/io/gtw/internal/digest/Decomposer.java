package io.gtw.internal.digest;

import io.gtw.internal.random.Streams;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.Slot;
import io.gtw.internal.state.StateRoot;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Splits objects into the logical parts that a digest covers, which are the same on any JVM and
 * from any compiler: a collection's contents count, but not its capacity or a cache. Every walk in
 * this package visits these parts, whereas rollback must copy the fields as they are. Their order
 * and bits go into every digest, so no release may change them.
 */
final class Decomposer {
  /** Hears of one object's parts. A label is the name of a field, or an index. */
  interface Visitor {
    /** A primitive, or a reference to what has no parts; {@code shown} is then that value. */
    void value(Object label, Class<?> type, long bits, @Nullable Object shown);

    /** A part that has parts of its own. */
    void object(Object label, Object part);

    /** The entries of a collection that has no order, each of one part or of two. */
    void table(Object table, List<List<@Nullable Object>> entries);

    default void shared(Object label, Object part) {}

    /** What cannot be state was left out. */
    default void refused() {}

    /** A field that is never saved holds an object that can change. */
    default void unsaved(Object label, Object part) {}
  }

  /** What to do about data that is no state. */
  enum View {
    /** Leave out what is shared. */
    STATE,
    /** Leave out every resource too, even one that lies wholly in the heap. */
    NEVER_SAVED,
    /** Look into what is shared, and refuse nothing. */
    DATA
  }

  private static final int LONG_TEXT = 256;

  final Object root;
  final View view;

  /** So that many references to one long text cost little more than the text. */
  private @Nullable Map<Object, Long> longTexts;

  Decomposer(Object root, View view) {
    this.root = root;
    this.view = view;
  }

  /** What cannot change has no identity worth telling, and closes no cycle unless it is shared. */
  boolean hasIdentity(Object object) {
    Shape shape = Shape.of(object.getClass());
    return !shape.isRecord
        && (view == View.DATA || !(shape.immutable || shape.form == Shape.Form.FROZEN_COLLECTION));
  }

  void takeApart(Object object, Visitor visitor) {
    Shape shape = Shape.of(object.getClass());
    if (shape.form == Shape.Form.VALUE || shape.isComposed) {
      visitor.value("value", Object.class, hashOfValue(object), object);
    } else if (shape.form == Shape.Form.PRIMITIVE_ARRAY) {
      showElements(object, shape, visitor);
    } else if (object instanceof Object[] elements) {
      showAll(Arrays.asList(elements), visitor);
    } else {
      showFields(object, shape, visitor);
    }
  }

  private static void showElements(Object array, Shape shape, Visitor visitor) {
    int length = Array.getLength(array);
    Class<?> type = shape.type.getComponentType();
    visitor.value("length", int.class, length, null);
    for (int i = 0; i < length; i++) {
      long offset = shape.firstOffset + (long) i * shape.elementBytes;
      visitor.value(i, type, canonical(type, Slot.bitsAt(array, offset, shape.elementBytes)), null);
    }
  }

  private void showFields(Object object, Shape shape, Visitor visitor) {
    DigestRule rule = DigestRule.of(shape.type);
    if (rule.name != null) {
      visitor.value("class", Object.class, rule.name.hashCode(), shape.type);
    }
    rule.inheritedParts(object).forEach((label, part) -> show(label, part, visitor));
    for (Slot slot : rule.slots) {
      showField(object, slot, visitor);
    }
    if (rule.hasContents) {
      showContents(object, visitor);
    }
  }

  private void showField(Object object, Slot slot, Visitor visitor) {
    Class<?> type = slot.field.getType();
    if (slot.bytes > 0) {
      visitor.value(slot.name(), type, canonical(type, slot.bits(object)), null);
      return;
    }
    Object part = slot.isCache ? null : slot.reference(object);
    Shape shape = part == null ? null : Shape.of(part.getClass());
    if (view != View.DATA && (slot.shared || (shape != null && shape.form == Shape.Form.SHARED))) {
      if (part != null && part != root) {
        visitor.shared(slot.name(), part);
      }
    } else if (!slot.isUnread()) {
      if (!slot.followed && part != null && shape != null && shape.hasOwnState) {
        visitor.unsaved(slot.name(), part);
      }
      show(slot.name(), part, visitor);
    }
  }

  private void showContents(Object collection, Visitor visitor) {
    List<@Nullable Object> contents = CollectionContents.contentsIfValid(collection);
    if (contents == null) {
      visitor.value("size", int.class, -1, null);
    } else if (CollectionContents.hasNoOrder(collection)) {
      visitor.value("size", int.class, contents.size(), null);
      visitor.table(collection, CollectionContents.entriesOf(collection, contents));
    } else {
      showAll(contents, visitor);
    }
  }

  private void showAll(List<@Nullable Object> parts, Visitor visitor) {
    visitor.value("size", int.class, parts.size(), null);
    for (int i = 0; i < parts.size(); i++) {
      show(i, parts.get(i), visitor);
    }
  }

  /** Shows a visitor one reference, as what it is. */
  void show(Object label, @Nullable Object part, Visitor visitor) {
    if (part == null || part == root) {
      visitor.value(label, Object.class, part == null ? -1 : -2, part == null ? null : "itself");
      return;
    }
    Shape shape = Shape.of(part.getClass());
    if (shape.form == Shape.Form.VALUE || shape.isComposed) {
      visitor.value(label, Object.class, hashOf(part), part);
    } else if (shape.form == Shape.Form.REFUSED
        || part instanceof StateRoot
        || (shape.isResource && view != View.STATE)) {
      visitor.refused();
    } else if (view != View.DATA && shape.form == Shape.Form.SHARED) {
      visitor.shared(label, part);
    } else {
      visitor.object(label, part);
    }
  }

  long hashOf(Object value) {
    if ((value instanceof String text && text.length() > LONG_TEXT)
        || (value instanceof BigInteger number && number.bitLength() > LONG_TEXT)) {
      longTexts = longTexts == null ? new IdentityHashMap<>() : longTexts;
      return longTexts.computeIfAbsent(value, Decomposer::hashOfValue);
    }
    return hashOfValue(value);
  }

  static long hashOfValue(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Double.doubleToLongBits(((Number) value).doubleValue());
    }
    if (value instanceof Long || value instanceof Integer) {
      return Streams.mix(((Number) value).longValue());
    }
    if (value.getClass().isHidden()) {
      return 0;
    }
    String text = value instanceof Enum<?> constant ? constant.name() : value.toString();
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = Fingerprint.combine(hash, text.charAt(i));
    }
    return hash;
  }

  /** CPUs differ in the bits of the NaN that they make. */
  static long canonical(Class<?> type, long bits) {
    if (type == double.class) {
      return Double.doubleToLongBits(Double.longBitsToDouble(bits));
    }
    return type == float.class ? Float.floatToIntBits(Float.intBitsToFloat((int) bits)) : bits;
  }
}
