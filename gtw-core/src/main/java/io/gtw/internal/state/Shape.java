package io.gtw.internal.state;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.Classes;
import java.lang.reflect.Array;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The layout of one class of state: which fields can change, and which lead to other state.
 * Immutable, and shared by all runs.
 */
public final class Shape {
  /** How an object of the class is taken apart. */
  public enum Form {
    /** Has no parts worth knowing: a string, a box, an enum. */
    VALUE,
    SHARED,
    FIELDS,
    PRIMITIVE_ARRAY,
    OBJECT_ARRAY,
    FROZEN_COLLECTION,
    REFUSED
  }

  private static final ClassValue<Shape> OF_CLASS = new ClassCache<>(Shape::new);

  public final Class<?> type;
  public final Form form;

  /** Whether neither the object nor anything that it refers to needs saving. */
  public final boolean immutable;

  /** Those of the JDK do not count, since the next JDK may differ in which are. */
  public final boolean isRecord;

  public final boolean isResource;

  /** Whether it is a lambda of the JDK's, such as {@code Comparator.comparing} returns. */
  public final boolean isComposed;

  /** Whether a field that the JDK did not declare can change, or lead to what can. */
  public final boolean hasOwnState;

  public final Slot[] slots;
  final Slot[] changingPrimitives;
  final Slot[] changingReferences;
  public final Slot[] followed;

  /** The aligned words that hold the changing primitives; or where an array's elements begin. */
  public final long firstOffset;

  final int wordCount;
  public final int elementBytes;

  private Shape(Class<?> type) {
    this.type = type;
    Form found = formOf(type);
    Slot[] all = {};
    try {
      if (found == Form.FIELDS || found == Form.SHARED) {
        all = Mutability.fieldsOf(type).stream().map(Slot::new).toArray(Slot[]::new);
      }
    } catch (InaccessibleObjectException e) {
      found = found == Form.SHARED ? found : Classes.isJdk(type) ? Form.VALUE : Form.REFUSED;
    }
    form = found;
    slots = all;
    immutable =
        form == Form.VALUE || (form != Form.REFUSED && Mutability.CURRENT.isImmutable(type));
    changingPrimitives = only(slot -> !slot.isFinal && slot.bytes > 0);
    changingReferences = only(slot -> !slot.isFinal && slot.bytes == 0);
    followed = only(slot -> slot.followed);
    isRecord = type.isRecord() && !Classes.isJdk(type);
    isResource = form != Form.SHARED && JdkState.isResource(type);
    isComposed = type.isHidden() && Classes.isJdk(type);
    hasOwnState = !immutable && only(s -> !s.isJdk && (!s.isFinal || s.followed)).length > 0;
    var offsets = Arrays.stream(changingPrimitives).mapToLong(s -> s.offset).summaryStatistics();
    firstOffset = type.isArray() ? RawMemory.firstElementOffset(type) : offsets.getMin() & -8;
    wordCount = offsets.getCount() == 0 ? 0 : (int) (offsets.getMax() - firstOffset) / 8 + 1;
    elementBytes = form == Form.PRIMITIVE_ARRAY ? RawMemory.bytesOf(type.getComponentType()) : 8;
  }

  public static Shape of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  private static Form formOf(Class<?> type) {
    if (type.isArray()) {
      return type.getComponentType().isPrimitive() ? Form.PRIMITIVE_ARRAY : Form.OBJECT_ARRAY;
    }
    if (Mutability.isShared(type)) {
      return Form.SHARED;
    }
    if (JdkState.isValue(type)) {
      return Form.VALUE;
    }
    if (JdkState.cannotRollBack(type)) {
      return Form.REFUSED;
    }
    boolean collection =
        Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    return collection && JdkState.isFrozenCollection(type) ? Form.FROZEN_COLLECTION : Form.FIELDS;
  }

  private Slot[] only(Predicate<Slot> test) {
    return Arrays.stream(slots).filter(test).toArray(Slot[]::new);
  }

  /** Whether it may refer to objects that can change. */
  public boolean hasParts() {
    return followed.length > 0;
  }

  /** Whether all that can change is in the object's own primitive fields. */
  public boolean isPrimitivesOnly() {
    return followed.length == 0 && changingReferences.length == 0;
  }

  /**
   * Whether the declarations fix the class of every part and allow no cycle, logged fields aside.
   * Such state is copied with no look-up and no record of what has been visited.
   */
  public boolean isFlat() {
    return isFlat(new HashSet<>());
  }

  /** Whether it is flat, and each of its parts that could be or hold a statistic stays for good. */
  public boolean keepsItsStatistics() {
    return isFlat()
        && Arrays.stream(followed)
            .filter(slot -> !slot.logged && !slot.field.getType().isArray())
            .allMatch(slot -> slot.isFinal && of(slot.field.getType()).keepsItsStatistics());
  }

  private boolean isFlat(Set<Shape> enclosing) {
    if (form != Form.FIELDS || !enclosing.add(this)) {
      return form == Form.PRIMITIVE_ARRAY;
    }
    for (Slot slot : followed) {
      Class<?> part = slot.field.getType();
      if (!slot.logged && !(Modifier.isFinal(part.getModifiers()) && of(part).isFlat(enclosing))) {
        return false;
      }
    }
    enclosing.remove(this);
    return true;
  }

  /** Whether the object itself, not just something that it refers to, can change. */
  boolean changes(Object object) {
    return type.isArray()
        ? Array.getLength(object) > 0
        : !immutable && changingPrimitives.length + changingReferences.length > 0;
  }

  /** About what a copy of the object itself takes. */
  public long bytesOf(Object object) {
    return type.isArray()
        ? (long) elementBytes * Array.getLength(object)
        : 8L * (wordCount + changingReferences.length);
  }

  /** The references that an array or a frozen collection holds in place of fields. */
  List<@Nullable Object> elementsOf(Object object) {
    if (object instanceof Object[] elements) {
      return Arrays.asList(elements);
    }
    return form == Form.FROZEN_COLLECTION ? contentsOf(object) : List.of();
  }

  /** The elements of a collection, or the keys and values of a map in turn. */
  public static List<@Nullable Object> contentsOf(Object collection) {
    if (collection instanceof Map<?, ?> map) {
      List<@Nullable Object> contents = new ArrayList<>();
      map.forEach((key, value) -> Collections.addAll(contents, key, value));
      return contents;
    }
    return new ArrayList<>((Collection<?>) collection);
  }

  /** What a field of the JDK's refers to; null if this JDK has no such field. */
  public @Nullable Object referenceIn(Object object, String name) {
    for (Slot slot : slots) {
      if (slot.isJdk && slot.bytes == 0 && slot.name().equals(name)) {
        return slot.reference(object);
      }
    }
    return null;
  }

  /** The offset of the last field; 0 if there is none. */
  public long lastOffset() {
    long last = 0;
    for (Slot slot : slots) {
      last = Math.max(last, slot.offset);
    }
    return last;
  }
}
