package io.gtw.internal.codec;

import static java.lang.invoke.MethodType.methodType;

import io.gtw.internal.jdk.RawMemory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Method handles that write and read one slot of a record. They find the methods here by name. */
final class Slots {
  private Slots() {}

  static boolean holdsItself(Class<?> type) {
    return type.isPrimitive() || type.isEnum();
  }

  static int widthOf(Class<?> type) {
    return type.isPrimitive() ? RawMemory.bytesOf(type) : Integer.BYTES;
  }

  /** Takes the value and the record's address. */
  static MethodHandle writer(Class<?> type, int slot) throws ReflectiveOperationException {
    Class<?> held = type.isEnum() ? Enum.class : type;
    MethodHandle write = find("write", void.class, int.class, held, long.class);
    return MethodHandles.insertArguments(write, 0, slot)
        .asType(methodType(void.class, type, long.class));
  }

  /** Takes the record's address and the kinds. */
  static MethodHandle reader(Class<?> type, int slot) throws ReflectiveOperationException {
    MethodHandle read;
    if (type.isPrimitive()) {
      read = find(type.getName() + "At", type, int.class, long.class);
    } else if (type.isEnum()) {
      read = find("enumAt", Object.class, Object[].class, int.class, long.class);
      read = read.bindTo(type.getEnumConstants());
    } else {
      read = find("partAt", Object.class, int.class, long.class, Kinds.class);
    }
    read = MethodHandles.insertArguments(read, 0, slot);
    return (holdsItself(type) ? MethodHandles.dropArguments(read, 1, Kinds.class) : read)
        .asType(methodType(type, long.class, Kinds.class));
  }

  private static MethodHandle find(String name, Class<?> result, Class<?>... parameters)
      throws ReflectiveOperationException {
    return MethodHandles.lookup().findStatic(Slots.class, name, methodType(result, parameters));
  }

  static void write(int slot, long value, long at) {
    RawMemory.putLong(at + slot, value);
  }

  static void write(int slot, double value, long at) {
    RawMemory.putDouble(at + slot, value);
  }

  static void write(int slot, int value, long at) {
    RawMemory.putInt(at + slot, value);
  }

  static void write(int slot, float value, long at) {
    RawMemory.putInt(at + slot, Float.floatToRawIntBits(value));
  }

  static void write(int slot, short value, long at) {
    RawMemory.putShort(at + slot, value);
  }

  static void write(int slot, char value, long at) {
    RawMemory.putShort(at + slot, (short) value);
  }

  static void write(int slot, byte value, long at) {
    RawMemory.putByte(at + slot, value);
  }

  static void write(int slot, boolean value, long at) {
    RawMemory.putByte(at + slot, (byte) (value ? 1 : 0));
  }

  static void write(int slot, @Nullable Enum<?> value, long at) {
    RawMemory.putInt(at + slot, value == null ? -1 : value.ordinal());
  }

  static long longAt(int slot, long at) {
    return RawMemory.getLong(at + slot);
  }

  static double doubleAt(int slot, long at) {
    return RawMemory.getDouble(at + slot);
  }

  static int intAt(int slot, long at) {
    return RawMemory.getInt(at + slot);
  }

  static float floatAt(int slot, long at) {
    return Float.intBitsToFloat(intAt(slot, at));
  }

  static short shortAt(int slot, long at) {
    return RawMemory.getShort(at + slot);
  }

  static char charAt(int slot, long at) {
    return (char) shortAt(slot, at);
  }

  static byte byteAt(int slot, long at) {
    return RawMemory.getByte(at + slot);
  }

  static boolean booleanAt(int slot, long at) {
    return byteAt(slot, at) != 0;
  }

  static @Nullable Object enumAt(Object[] constants, int slot, long at) {
    int ordinal = intAt(slot, at);
    return ordinal < 0 ? null : constants[ordinal];
  }

  static @Nullable Object partAt(int slot, long at, Kinds kinds) {
    return kinds.readPart(at + intAt(slot, at));
  }
}
