package io.gtw.internal.reflect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Java's primitive types, each with its letter in a descriptor, and its values as bits. */
public enum Primitive {
  LONG('J', long.class, Long.class),
  INT('I', int.class, Integer.class),
  DOUBLE('D', double.class, Double.class),
  BOOLEAN('Z', boolean.class, Boolean.class),
  BYTE('B', byte.class, Byte.class),
  FLOAT('F', float.class, Float.class),
  CHAR('C', char.class, Character.class),
  SHORT('S', short.class, Short.class);

  private static final Primitive[] ALL = values();

  public final char tag;
  public final Class<?> type;
  private final Class<?> boxed;

  Primitive(char tag, Class<?> type, Class<?> boxed) {
    this.tag = tag;
    this.type = type;
    this.boxed = boxed;
  }

  /** That of a primitive type or its box; otherwise null. */
  public static @Nullable Primitive find(Class<?> type) {
    for (Primitive each : ALL) {
      if (each.type == type || each.boxed == type) {
        return each;
      }
    }
    return null;
  }

  public static Primitive of(Class<?> type) {
    return Objects.requireNonNull(find(type));
  }

  public static Primitive tagged(int tag) {
    for (Primitive each : ALL) {
      if (each.tag == tag) {
        return each;
      }
    }
    throw new IllegalArgumentException("no value has the tag " + tag);
  }

  /** A whole number's bits are extended by its sign. */
  public long bits(Object value) {
    return switch (this) {
      case DOUBLE -> Double.doubleToRawLongBits((Double) value);
      case FLOAT -> Float.floatToRawIntBits((Float) value);
      case BOOLEAN -> (Boolean) value ? 1 : 0;
      case CHAR -> (Character) value;
      default -> ((Number) boxed.cast(value)).longValue();
    };
  }

  public Object box(long bits) {
    return switch (this) {
      case LONG -> bits;
      case INT -> (int) bits;
      case DOUBLE -> Double.longBitsToDouble(bits);
      case BOOLEAN -> bits != 0;
      case BYTE -> (byte) bits;
      case FLOAT -> Float.intBitsToFloat((int) bits);
      case CHAR -> (char) bits;
      case SHORT -> (short) bits;
    };
  }
}
