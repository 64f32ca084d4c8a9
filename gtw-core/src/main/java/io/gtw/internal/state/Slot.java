package io.gtw.internal.state;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.jdk.SelfTest;
import io.gtw.internal.jdk.Trusted;
import io.gtw.internal.reflect.Classes;
import io.gtw.internal.reflect.Primitive;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One instance field, as rollback, the digest and checkpoints all read and write it. It is reached
 * by its offset, which needs no JVM flag even within the JDK.
 */
public final class Slot {
  /** The fields of records and lambdas are final, and reflection is the cheap way to them. */
  private static final long NO_OFFSET = -1;

  public final Field field;
  final boolean isFinal;
  public final boolean shared;
  final boolean logged;
  public final boolean isJdk;
  public final boolean isSettled;

  /** Whether the JDK sets it as the object is used, with no change to what the object means. */
  public final boolean isCache;

  /** Whether what the field refers to may be state that changes. */
  public final boolean followed;

  final long offset;

  /** The size of a primitive; 0 for a reference. */
  public final int bytes;

  /** For a field of one of the JDK's lambdas or records, which reflection may not read. */
  private final @Nullable MethodHandle getter;

  private final boolean isOuter;

  /** Worked out on first use, by any thread and to the same value. */
  private @Nullable Boolean unread;

  /** Reads any field, and writes those that can change. */
  Slot(Field field) {
    this(field, false);
  }

  private Slot(Field field, boolean writable) {
    // A sweep looks at static fields before any run has begun.
    SelfTest.require();
    this.field = field;
    Class<?> type = field.getType();
    Class<?> owner = field.getDeclaringClass();
    isJdk = Classes.isJdk(owner);
    isSettled = !isJdk && field.isAnnotationPresent(Settled.class);
    isCache = isJdk && JdkState.isCache(field);
    isOuter = OuterFields.isOne(field);
    isFinal = Modifier.isFinal(field.getModifiers()) || isSettled;
    shared = Mutability.isShared(field);
    logged = field.isAnnotationPresent(Logged.class);
    // Shared data may name absent classes, which asking about its fields' types would load.
    followed = !shared && (writable || !Mutability.CURRENT.isAlwaysImmutable(type));
    offset =
        !writable && (owner.isRecord() || owner.isHidden()) ? NO_OFFSET : Trusted.offsetOf(field);
    bytes = type.isPrimitive() ? RawMemory.bytesOf(type) : 0;
    getter = isJdk && offset == NO_OFFSET ? getterOf(field) : null;
    if (offset == NO_OFFSET && getter == null) {
      field.setAccessible(true);
    }
  }

  /** One that can write a record's fields too. It is slower to make, so only checkpoints do. */
  public static Slot writable(Field field) {
    return new Slot(field, true);
  }

  private static MethodHandle getterOf(Field field) {
    try {
      return Trusted.lookup()
          .unreflectGetter(field)
          .asType(MethodType.methodType(Object.class, Object.class));
    } catch (ReflectiveOperationException e) {
      throw new InaccessibleObjectException(e.toString());
    }
  }

  /** Whether another compiler would have left the field out. */
  public boolean isUnread() {
    if (!isOuter) {
      return false;
    }
    Boolean known = unread;
    if (known == null) {
      known = OuterFields.isUnread(field);
      unread = known;
    }
    return known;
  }

  public String name() {
    return field.getName();
  }

  public @Nullable Object reference(Object owner) {
    return offset == NO_OFFSET ? reflect(owner) : RawMemory.getReference(owner, offset);
  }

  /** The value, boxed if it is a primitive. */
  public @Nullable Object get(Object owner) {
    return bytes == 0 ? reference(owner) : Primitive.of(field.getType()).box(bits(owner));
  }

  /** Checks the types of the owner and of the value, which may come from a damaged file. */
  public void set(Object owner, @Nullable Object value) {
    if (!field.getDeclaringClass().isInstance(owner)) {
      throw new IllegalArgumentException("a " + owner.getClass().getName() + " is of another kind");
    }
    if (bytes == 0) {
      RawMemory.putReference(owner, offset, field.getType().cast(value));
    } else {
      setBits(owner, Primitive.of(field.getType()).bits(Objects.requireNonNull(value)));
    }
  }

  /** A primitive's bits, without sign extension. */
  public long bits(Object owner) {
    if (offset != NO_OFFSET) {
      return bitsAt(owner, offset, bytes);
    }
    long bits = Primitive.of(field.getType()).bits(Objects.requireNonNull(reflect(owner)));
    return bits & (-1L >>> (Long.SIZE - Byte.SIZE * bytes));
  }

  public static long bitsAt(Object base, long offset, int bytes) {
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
      return getter == null ? field.get(owner) : (Object) getter.invokeExact(owner);
    } catch (Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }
}
