package io.gtw.internal.state;

import io.gtw.internal.memory.RawMemory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** One field of a class, reached by its offset, which needs no JVM flag even within the JDK. */
public final class Slot {
  /** Records and lambdas give no offsets. Their fields are final, and read by reflection. */
  private static final long NO_OFFSET = -1;

  final Field field;
  final boolean isFinal;
  final boolean shared;
  final boolean logged;

  /** Whether what the field refers to may be state that changes. */
  final boolean followed;

  final long offset;

  /** The size of a primitive; 0 for a reference. */
  final int bytes;

  Slot(Field field) {
    this.field = field;
    Class<?> type = field.getType();
    Class<?> owner = field.getDeclaringClass();
    isFinal = Modifier.isFinal(field.getModifiers());
    shared = Mutability.isShared(field);
    logged = field.isAnnotationPresent(Logged.class);
    followed = !shared && !Mutability.isAlwaysImmutable(type);
    offset = owner.isRecord() || owner.isHidden() ? NO_OFFSET : RawMemory.offsetOf(field);
    bytes = type.isPrimitive() ? RawMemory.bytesOf(type) : 0;
    if (offset == NO_OFFSET) {
      field.setAccessible(true);
    }
  }

  public String name() {
    return field.getName();
  }

  public @Nullable Object reference(Object owner) {
    return offset == NO_OFFSET ? reflect(owner) : RawMemory.getReference(owner, offset);
  }

  /** A primitive's bits, without sign extension. */
  public long bits(Object owner) {
    if (offset != NO_OFFSET) {
      return bitsAt(owner, offset, bytes);
    }
    Object value = reflect(owner);
    long bits;
    if (value instanceof Double number) {
      bits = Double.doubleToRawLongBits(number);
    } else if (value instanceof Float number) {
      bits = Float.floatToRawIntBits(number);
    } else if (value instanceof Number number) {
      bits = number.longValue();
    } else {
      bits = value instanceof Character letter ? letter : Boolean.TRUE.equals(value) ? 1 : 0;
    }
    return bits & (-1L >>> (Long.SIZE - Byte.SIZE * bytes));
  }

  static long bitsAt(Object base, long offset, int bytes) {
    return switch (bytes) {
      case 8 -> RawMemory.getLong(base, offset);
      case 4 -> Integer.toUnsignedLong(RawMemory.getInt(base, offset));
      case 2 -> RawMemory.getChar(base, offset);
      default -> Byte.toUnsignedLong(RawMemory.getByte(base, offset));
    };
  }

  /** Sets a primitive from the low bits. */
  public void setBits(Object owner, long bits) {
    switch (bytes) {
      case 8 -> RawMemory.putLong(owner, offset, bits);
      case 4 -> RawMemory.putInt(owner, offset, (int) bits);
      case 2 -> RawMemory.putChar(owner, offset, (char) bits);
      default -> RawMemory.putByte(owner, offset, (byte) bits);
    }
  }

  private @Nullable Object reflect(Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
