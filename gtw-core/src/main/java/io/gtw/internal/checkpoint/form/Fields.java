package io.gtw.internal.checkpoint.form;

import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.state.Mutability;
import io.gtw.internal.state.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and writes the instance fields of any class by their names. */
public final class Fields {
  private static final ClassValue<List<Slot>> ALL =
      new ClassCache<>(type -> Mutability.fieldsOf(type).stream().map(Slot::writable).toList());

  /** The field in which an object of an inner class holds its outer one. */
  static final String OUTER = "this$0";

  private Fields() {}

  /** A superclass's first, and then by name. An LP's leave out the kernel's. */
  public static List<Slot> allOf(Class<?> owner) {
    return ALL.get(owner);
  }

  static Slot named(Class<?> owner, String name) {
    for (Slot slot : allOf(owner)) {
      if (slot.name().equals(name)) {
        return slot;
      }
    }
    throw Unsavable.lacking(new NoSuchFieldException(owner.getName() + "." + name));
  }

  public static @Nullable Object read(Object owner, String name) {
    return named(owner.getClass(), name).get(owner);
  }

  static List<@Nullable Object> readAll(Object owner, List<String> names) {
    List<@Nullable Object> values = new ArrayList<>();
    names.forEach(name -> values.add(read(owner, name)));
    return values;
  }

  /** Sets fields from the next parts, and gives the owner. */
  static Object writeAll(Object owner, List<String> names, Parts parts) {
    names.forEach(name -> write(owner, name, parts.next()));
    return owner;
  }

  /** Reads a field that is never null. */
  public static Object part(Object owner, String name) {
    return Objects.requireNonNull(read(owner, name));
  }

  /** Sets a field, and any of that name which it hides. */
  public static void write(Object owner, String name, @Nullable Object value) {
    boolean found = false;
    for (Slot slot : allOf(owner.getClass())) {
      if (slot.name().equals(name)) {
        slot.set(owner, value);
        found = true;
      }
    }
    if (!found) {
      throw Unsavable.lacking(new NoSuchFieldException(owner.getClass().getName() + "." + name));
    }
  }

  /** Copies the fields of a class to another object, and gives that. A link to itself stays one. */
  public static Object copy(Class<?> type, Object from, Object to) {
    for (Slot slot : allOf(type)) {
      Object value = slot.get(from);
      slot.set(to, value == from && from instanceof Throwable ? to : value);
    }
    return to;
  }
}
