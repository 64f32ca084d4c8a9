package io.gtw.internal.checkpoint;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.Primitive;
import io.gtw.internal.state.Mutability;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An instance field of any class, read and written as a boxed value. A write checks the type. */
final class Cell {
  private static final ClassValue<List<Cell>> ALL =
      new ClassCache<>(type -> Mutability.fieldsOf(type).stream().map(Cell::new).toList());

  /** The field in which an object of an inner class holds its outer one. */
  static final String OUTER = "this$0";

  final Field field;
  private final Class<?> type;
  private final long offset;

  Cell(Field field) {
    this.field = field;
    type = field.getType();
    offset = Trusted.offsetOf(field);
  }

  /** A superclass's first, and then by name. An LP's leave out the kernel's. */
  static List<Cell> allOf(Class<?> owner) {
    return ALL.get(owner);
  }

  static Cell named(Class<?> owner, String name) {
    for (Cell cell : allOf(owner)) {
      if (cell.field.getName().equals(name)) {
        return cell;
      }
    }
    throw Unsavable.lacking(new NoSuchFieldException(owner.getName() + "." + name));
  }

  static @Nullable Object read(Object owner, String name) {
    return named(owner.getClass(), name).get(owner);
  }

  /** Reads a field that is never null. */
  static Object part(Object owner, String name) {
    return Objects.requireNonNull(read(owner, name));
  }

  /** Sets a field, and any of that name which it hides. */
  static void write(Object owner, String name, @Nullable Object value) {
    boolean found = false;
    for (Cell cell : allOf(owner.getClass())) {
      if (cell.field.getName().equals(name)) {
        cell.set(owner, value);
        found = true;
      }
    }
    if (!found) {
      throw Unsavable.lacking(new NoSuchFieldException(owner.getClass().getName() + "." + name));
    }
  }

  /** Copies the fields of a class to another object, and gives that. A link to itself stays one. */
  static Object copy(Class<?> type, Object from, Object to) {
    for (Cell cell : allOf(type)) {
      Object value = cell.get(from);
      cell.set(to, value == from && from instanceof Throwable ? to : value);
    }
    return to;
  }

  @Nullable Object get(Object owner) {
    if (!type.isPrimitive()) {
      return RawMemory.getReference(owner, offset);
    }
    return Primitive.of(type)
        .box(
            switch (RawMemory.bytesOf(type)) {
              case 8 -> RawMemory.getLong(owner, offset);
              case 4 -> RawMemory.getInt(owner, offset);
              case 2 -> RawMemory.getChar(owner, offset);
              default -> RawMemory.getByte(owner, offset);
            });
  }

  void set(Object owner, @Nullable Object value) {
    if (!field.getDeclaringClass().isInstance(owner)) {
      throw Unreadable.malformed("a " + owner.getClass().getName() + " is of another kind");
    }
    if (!type.isPrimitive()) {
      RawMemory.putReference(owner, offset, type.cast(value));
      return;
    }
    long bits = Primitive.of(type).bits(Objects.requireNonNull(value));
    switch (RawMemory.bytesOf(type)) {
      case 8 -> RawMemory.putLong(owner, offset, bits);
      case 4 -> RawMemory.putInt(owner, offset, (int) bits);
      case 2 -> RawMemory.putChar(owner, offset, (char) bits);
      default -> RawMemory.putByte(owner, offset, (byte) bits);
    }
  }
}
