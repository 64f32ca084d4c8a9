package io.gtw.internal.jdk;

import static net.openhft.chronicle.core.UnsafeMemory.MEMORY;

import java.lang.reflect.Field;
import java.util.concurrent.atomic.AtomicLong;
import net.openhft.chronicle.core.UnsafeMemory;
import org.agrona.UnsafeApi;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Every unchecked access to memory, off the heap by address and on it by offset. All are plain.
 *
 * <p>Where the JVM exports its internal {@code Unsafe}, Agrona reaches that. Elsewhere Chronicle
 * Core reaches {@code sun.misc.Unsafe}, which needs no flag but which a later JDK may deny. The
 * choice is a constant, so both compilers drop the other branch, whose class is never initialised.
 */
public final class RawMemory {
  static final String INTERNAL_PACKAGE = "jdk.internal.misc";

  /** Named by a small class, since {@link UnsafeApi} is slow to load and may not be needed. */
  static final Module AGRONA = Long2LongHashMap.class.getModule();

  static final boolean EXPORTED = Object.class.getModule().isExported(INTERNAL_PACKAGE, AGRONA);

  private static final AtomicLong ALLOCATED = new AtomicLong();

  private RawMemory() {}

  /**
   * Memory with no particular contents. Its pages are not touched, so a fresh one is placed near
   * the thread that first writes it.
   */
  public static long allocate(long bytes) {
    long address = EXPORTED ? UnsafeApi.allocateMemory(bytes) : MEMORY.allocate(bytes);
    ALLOCATED.addAndGet(bytes);
    return address;
  }

  public static void free(long address, long bytes) {
    if (EXPORTED) {
      UnsafeApi.freeMemory(address);
    } else {
      MEMORY.freeMemory(address, bytes);
    }
    ALLOCATED.addAndGet(-bytes);
  }

  /** The bytes allocated and not yet freed, by all runs of the process. */
  public static long allocatedBytes() {
    return ALLOCATED.get();
  }

  public static long getLong(long address) {
    return EXPORTED ? UnsafeApi.getLong(address) : UnsafeMemory.unsafeGetLong(address);
  }

  public static long getLong(Object base, long offset) {
    return EXPORTED ? UnsafeApi.getLong(base, offset) : UnsafeMemory.unsafeGetLong(base, offset);
  }

  public static void putLong(long address, long value) {
    if (EXPORTED) {
      UnsafeApi.putLong(address, value);
    } else {
      UnsafeMemory.unsafePutLong(address, value);
    }
  }

  public static void putLong(Object base, long offset, long value) {
    if (EXPORTED) {
      UnsafeApi.putLong(base, offset, value);
    } else {
      UnsafeMemory.unsafePutLong(base, offset, value);
    }
  }

  public static int getInt(long address) {
    return EXPORTED ? UnsafeApi.getInt(address) : UnsafeMemory.unsafeGetInt(address);
  }

  public static int getInt(Object base, long offset) {
    return EXPORTED ? UnsafeApi.getInt(base, offset) : UnsafeMemory.unsafeGetInt(base, offset);
  }

  public static void putInt(long address, int value) {
    if (EXPORTED) {
      UnsafeApi.putInt(address, value);
    } else {
      UnsafeMemory.unsafePutInt(address, value);
    }
  }

  public static void putInt(Object base, long offset, int value) {
    if (EXPORTED) {
      UnsafeApi.putInt(base, offset, value);
    } else {
      UnsafeMemory.unsafePutInt(base, offset, value);
    }
  }

  public static short getShort(long address) {
    return EXPORTED ? UnsafeApi.getShort(address) : MEMORY.readShort(address);
  }

  public static void putShort(long address, short value) {
    if (EXPORTED) {
      UnsafeApi.putShort(address, value);
    } else {
      MEMORY.writeShort(address, value);
    }
  }

  public static char getChar(Object base, long offset) {
    return EXPORTED ? UnsafeApi.getChar(base, offset) : UnsafeMemory.unsafeGetChar(base, offset);
  }

  public static void putChar(Object base, long offset, char value) {
    if (EXPORTED) {
      UnsafeApi.putChar(base, offset, value);
    } else {
      UnsafeMemory.unsafePutChar(base, offset, value);
    }
  }

  public static byte getByte(long address) {
    return EXPORTED ? UnsafeApi.getByte(address) : UnsafeMemory.unsafeGetByte(address);
  }

  public static byte getByte(Object base, long offset) {
    return EXPORTED ? UnsafeApi.getByte(base, offset) : UnsafeMemory.unsafeGetByte(base, offset);
  }

  public static void putByte(long address, byte value) {
    if (EXPORTED) {
      UnsafeApi.putByte(address, value);
    } else {
      UnsafeMemory.unsafePutByte(address, value);
    }
  }

  public static void putByte(Object base, long offset, byte value) {
    if (EXPORTED) {
      UnsafeApi.putByte(base, offset, value);
    } else {
      UnsafeMemory.unsafePutByte(base, offset, value);
    }
  }

  public static double getDouble(long address) {
    return EXPORTED ? UnsafeApi.getDouble(address) : MEMORY.readDouble(address);
  }

  public static void putDouble(long address, double value) {
    if (EXPORTED) {
      UnsafeApi.putDouble(address, value);
    } else {
      MEMORY.writeDouble(address, value);
    }
  }

  public static @Nullable Object getReference(Object base, long offset) {
    return EXPORTED
        ? UnsafeApi.getReference(base, offset)
        : UnsafeMemory.unsafeGetObject(base, offset);
  }

  public static void putReference(Object base, long offset, @Nullable Object value) {
    if (EXPORTED) {
      UnsafeApi.putReference(base, offset, value);
    } else {
      UnsafeMemory.unsafePutObject(base, offset, value);
    }
  }

  /** Copies between primitive arrays; with a null base, the offset is an address. */
  public static void copy(
      @Nullable Object from, long fromOffset, @Nullable Object to, long toOffset, long bytes) {
    if (EXPORTED) {
      UnsafeApi.copyMemory(from, fromOffset, to, toOffset, bytes);
    } else {
      // Not Memory.copyMemory, which loops over most arrays and times and logs itself.
      UnsafeMemory.UNSAFE.copyMemory(from, fromOffset, to, toOffset, bytes);
    }
  }

  /** What a static field of an initialised class refers to, however private it is. */
  public static @Nullable Object staticReference(Field field) {
    return EXPORTED
        ? getReference(UnsafeApi.staticFieldBase(field), UnsafeApi.staticFieldOffset(field))
        : getReference(
            UnsafeMemory.UNSAFE.staticFieldBase(field),
            UnsafeMemory.UNSAFE.staticFieldOffset(field));
  }

  /** An object whose fields are all zero, made without any constructor. */
  public static Object instantiate(Class<?> type) throws InstantiationException {
    return EXPORTED ? UnsafeApi.allocateInstance(type) : UnsafeMemory.UNSAFE.allocateInstance(type);
  }

  /** Not for a field of a record or a lambda, which {@code sun.misc.Unsafe} refuses. */
  public static long offsetOf(Field field) {
    return EXPORTED ? UnsafeApi.objectFieldOffset(field) : MEMORY.objectFieldOffset(field);
  }

  public static long firstElementOffset(Class<?> arrayType) {
    return EXPORTED ? UnsafeApi.arrayBaseOffset(arrayType) : MEMORY.arrayBaseOffset(arrayType);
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
