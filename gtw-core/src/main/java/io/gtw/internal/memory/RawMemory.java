package io.gtw.internal.memory;

import static net.openhft.chronicle.core.UnsafeMemory.MEMORY;

import java.lang.reflect.Field;
import net.openhft.chronicle.core.UnsafeMemory;
import org.jspecify.annotations.Nullable;

/** Every unchecked access to memory, off the heap by address and on it by offset. All are plain. */
public final class RawMemory {
  private RawMemory() {}

  /** Zeroed by the calling thread, which thereby is the first to touch its pages. */
  public static long allocate(long bytes) {
    return MEMORY.allocate(bytes);
  }

  public static void free(long address, long bytes) {
    MEMORY.freeMemory(address, bytes);
  }

  /** The bytes allocated and not yet freed, in the whole process. */
  public static long allocatedBytes() {
    return MEMORY.nativeMemoryUsed();
  }

  public static long getLong(long address) {
    return UnsafeMemory.unsafeGetLong(address);
  }

  public static long getLong(Object base, long offset) {
    return UnsafeMemory.unsafeGetLong(base, offset);
  }

  public static void putLong(long address, long value) {
    UnsafeMemory.unsafePutLong(address, value);
  }

  public static void putLong(Object base, long offset, long value) {
    UnsafeMemory.unsafePutLong(base, offset, value);
  }

  public static int getInt(long address) {
    return UnsafeMemory.unsafeGetInt(address);
  }

  public static int getInt(Object base, long offset) {
    return UnsafeMemory.unsafeGetInt(base, offset);
  }

  public static void putInt(long address, int value) {
    UnsafeMemory.unsafePutInt(address, value);
  }

  public static void putInt(Object base, long offset, int value) {
    UnsafeMemory.unsafePutInt(base, offset, value);
  }

  public static short getShort(long address) {
    return MEMORY.readShort(address);
  }

  public static char getChar(Object base, long offset) {
    return UnsafeMemory.unsafeGetChar(base, offset);
  }

  public static void putShort(long address, short value) {
    MEMORY.writeShort(address, value);
  }

  public static void putChar(Object base, long offset, char value) {
    UnsafeMemory.unsafePutChar(base, offset, value);
  }

  public static byte getByte(long address) {
    return UnsafeMemory.unsafeGetByte(address);
  }

  public static byte getByte(Object base, long offset) {
    return UnsafeMemory.unsafeGetByte(base, offset);
  }

  public static void putByte(long address, byte value) {
    UnsafeMemory.unsafePutByte(address, value);
  }

  public static void putByte(Object base, long offset, byte value) {
    UnsafeMemory.unsafePutByte(base, offset, value);
  }

  public static double getDouble(long address) {
    return MEMORY.readDouble(address);
  }

  public static void putDouble(long address, double value) {
    MEMORY.writeDouble(address, value);
  }

  public static @Nullable Object getReference(Object base, long offset) {
    return UnsafeMemory.unsafeGetObject(base, offset);
  }

  public static void putReference(Object base, long offset, @Nullable Object value) {
    UnsafeMemory.unsafePutObject(base, offset, value);
  }

  /** Copies between primitive arrays; with a null base, the offset is an address. */
  public static void copy(
      @Nullable Object from, long fromOffset, @Nullable Object to, long toOffset, long bytes) {
    // Not Memory.copyMemory, which loops over most arrays and times and logs itself.
    UnsafeMemory.UNSAFE.copyMemory(from, fromOffset, to, toOffset, bytes);
  }

  /** What a static field of an initialised class refers to, however private it is. */
  public static @Nullable Object staticReference(Field field) {
    return getReference(
        UnsafeMemory.UNSAFE.staticFieldBase(field), UnsafeMemory.UNSAFE.staticFieldOffset(field));
  }

  /** An object whose fields are all zero, made without any constructor. */
  public static Object instantiate(Class<?> type) throws InstantiationException {
    return UnsafeMemory.UNSAFE.allocateInstance(type);
  }

  public static long offsetOf(Field field) {
    return MEMORY.objectFieldOffset(field);
  }

  public static long firstElementOffset(Class<?> arrayType) {
    return MEMORY.arrayBaseOffset(arrayType);
  }

  /** The size of a primitive in a field or an array. */
  public static int bytesOf(Class<?> primitive) {
    if (primitive == long.class || primitive == double.class) {
      return 8;
    }
    if (primitive == int.class || primitive == float.class) {
      return 4;
    }
    return primitive == short.class || primitive == char.class ? 2 : 1;
  }
}
