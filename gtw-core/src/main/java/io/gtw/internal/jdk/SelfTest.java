package io.gtw.internal.jdk;

import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tries what events, rollback and the digest assume of the JVM, against plain Java. It asks how the
 * JVM behaves and not which it is, so any layout of headers and references may pass.
 *
 * <p>A wrong offset must not spoil the heap. So nothing is written where the expected value has not
 * been read, and references are left until the primitives have passed.
 */
public final class SelfTest {
  /** Its bytes all differ, and have their sign bits set. */
  private static final long PATTERN = 0xf1e2_d3c4_b5a6_9788L;

  /** No field or first element of the small objects here lies further from its object's start. */
  private static final long FURTHEST = 256;

  private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

  private static volatile boolean passed;

  /** The JVM fills the gap after a header, or after a superclass, with the smaller fields. */
  private static class Base {
    byte aByte = (byte) PATTERN;
    @Nullable Object first;
  }

  private static final class Sample extends Base {
    long aLong = PATTERN;
    int anInt = (int) PATTERN;
    char aChar = (char) PATTERN;
    double aDouble = Double.longBitsToDouble(PATTERN);
    boolean aBoolean = true;
    @Nullable Object second;
  }

  private record Pair(long number, Object thing) {}

  private SelfTest() {}

  /** The option that would give this JVM raw access to memory; null if it lacks none. */
  public static @Nullable String missingFlag() {
    try {
      if (!RawMemory.EXPORTED) {
        RawMemory.firstElementOffset(long[].class);
      }
      return null;
    } catch (RuntimeException | LinkageError | AssertionError denied) {
      String module = RawMemory.AGRONA.isNamed() ? RawMemory.AGRONA.getName() : "ALL-UNNAMED";
      return "--add-exports=java.base/" + RawMemory.INTERNAL_PACKAGE + "=" + module;
    }
  }

  /** Throws {@link UnsupportedJdk} unless this JVM passes, which it need do only once. */
  public static void require() {
    if (passed) {
      return;
    }
    try {
      tryAddresses();
      tryPrimitiveFields();
      tryArrays();
      tryReferences();
      tryRecordsAndLambdas();
    } catch (ReflectiveOperationException | RuntimeException | LinkageError | AssertionError e) {
      throw new UnsupportedJdk(e);
    }
    passed = true;
  }

  private static void tryAddresses() {
    long address = RawMemory.allocate(2 * Long.BYTES);
    try {
      RawMemory.putDouble(address, Double.longBitsToDouble(PATTERN));
      RawMemory.copy(null, address, null, address + Long.BYTES, Long.BYTES);
      expect(
          address % Long.BYTES == 0
              && RawMemory.getLong(address + Long.BYTES) == PATTERN
              && RawMemory.getInt(address) == (int) partOf(PATTERN, 0, 4)
              && RawMemory.getShort(address + 4) == (short) partOf(PATTERN, 4, 2)
              && RawMemory.getByte(address + 7) == (byte) partOf(PATTERN, 7, 1),
          "memory outside the heap");
    } finally {
      RawMemory.free(address, 2 * Long.BYTES);
    }
  }

  private static void tryPrimitiveFields() throws NoSuchFieldException {
    Sample sample = new Sample();
    long aByte = find(sample, Base.class.getDeclaredField("aByte"), PATTERN);
    long aLong = find(sample, Sample.class.getDeclaredField("aLong"), PATTERN);
    long anInt = find(sample, Sample.class.getDeclaredField("anInt"), PATTERN);
    long aChar = find(sample, Sample.class.getDeclaredField("aChar"), PATTERN);
    long aDouble = find(sample, Sample.class.getDeclaredField("aDouble"), PATTERN);
    long aBoolean = find(sample, Sample.class.getDeclaredField("aBoolean"), 1);
    RawMemory.putLong(sample, aLong, 1);
    RawMemory.putLong(sample, aDouble, Double.doubleToRawLongBits(2));
    RawMemory.putInt(sample, anInt, 3);
    RawMemory.putChar(sample, aChar, (char) 4);
    RawMemory.putByte(sample, aByte, (byte) 5);
    RawMemory.putByte(sample, aBoolean, (byte) 0);
    expect(
        sample.aLong == 1
            && sample.aDouble == 2
            && sample.anInt == 3
            && sample.aChar == 4
            && sample.aByte == 5
            && !sample.aBoolean,
        "writing fields");
  }

  /** Gives a field's offset. Saving reads the aligned word around it, and the digest the field. */
  private static long find(Object owner, Field field, long bits) {
    long offset = RawMemory.offsetOf(field);
    int bytes = RawMemory.bytesOf(field.getType());
    expect(isNear(offset) && offset % bytes == 0, "the offsets of fields");
    long inWord = partOf(RawMemory.getLong(owner, offset & -8), (int) offset % 8, bytes);
    long alone =
        switch (bytes) {
          case 8 -> RawMemory.getLong(owner, offset);
          case 4 -> RawMemory.getInt(owner, offset);
          case 2 -> RawMemory.getChar(owner, offset);
          default -> RawMemory.getByte(owner, offset);
        };
    expect(((inWord ^ bits) | (alone ^ bits)) << (64 - 8 * bytes) == 0, "reading fields");
    return offset;
  }

  /** Under compact headers the elements of most arrays begin in the middle of a word. */
  private static void tryArrays() {
    long[] words = {PATTERN, ~PATTERN};
    long firstWord = RawMemory.firstElementOffset(long[].class);
    expect(isNear(firstWord) && RawMemory.getLong(words, firstWord + 8) == ~PATTERN, "arrays");
    tryArray(new boolean[] {true, false}, 1);
    tryArray(new byte[] {1, 0}, 1);
    tryArray(new char[] {0x0102, 0}, 0x0102);
    tryArray(new short[] {0x0102, 0}, 0x0102);
    tryArray(new int[] {(int) PATTERN, 0}, PATTERN);
    tryArray(new float[] {0.1f, 0}, Float.floatToRawIntBits(0.1f));
    tryArray(new long[] {PATTERN, 0}, PATTERN);
    tryArray(new double[] {0.1, 0}, Double.doubleToRawLongBits(0.1));
  }

  /** Copies the first element, which has these bits, to a word and from there to the second. */
  private static void tryArray(Object array, long bits) {
    long[] words = {~bits};
    long firstWord = RawMemory.firstElementOffset(long[].class);
    long first = RawMemory.firstElementOffset(array.getClass());
    int bytes = RawMemory.bytesOf(array.getClass().getComponentType());
    expect(isNear(first), "arrays");
    RawMemory.copy(array, first, words, firstWord, bytes);
    expect((partOf(words[0], 0, bytes) ^ bits) << (64 - 8 * bytes) == 0, "reading arrays");
    RawMemory.copy(words, firstWord, array, first + bytes, bytes);
    expect(Array.get(array, 1).equals(Array.get(array, 0)), "writing arrays");
  }

  /** A JVM with value classes may flatten a field that looks like a reference. */
  @SuppressWarnings("ReferenceEquality")
  private static void tryReferences() throws ReflectiveOperationException {
    Object one = new Object();
    Object other = new Object();
    Object wrapped = Optional.of(one);
    expect(wrapped != Optional.of(one), "the identity of objects");
    long first = RawMemory.offsetOf(Base.class.getDeclaredField("first"));
    long second = RawMemory.offsetOf(Sample.class.getDeclaredField("second"));
    expect(isNear(first) && isNear(second), "the offsets of references");
    Sample sample = (Sample) RawMemory.instantiate(Sample.class);
    expect(sample.aLong == 0 && sample.first == null, "objects made without a constructor");
    sample.first = one;
    sample.second = other;
    expect(
        RawMemory.getReference(sample, first) == one
            && RawMemory.getReference(sample, second) == other,
        "reading references");
    RawMemory.putReference(sample, first, other);
    RawMemory.putReference(sample, second, null);
    expect(sample.first == other && sample.second == null, "writing references");
  }

  /** What a lambda captures is found in its fields, and those of the JDK's need the look-up. */
  private static void tryRecordsAndLambdas() throws ReflectiveOperationException {
    Object thing = new Object();
    Supplier<Object> lambda = () -> thing;
    expect(holds(new Pair(PATTERN, thing), thing), "the fields of records");
    expect(lambda.getClass().isHidden() && holds(lambda, thing), "the fields of lambdas");
    Lookup inJdk = Trusted.lookup().in(String.class);
    expect(inJdk.hasFullPrivilegeAccess(), "the trusted look-up");
  }

  private static boolean holds(Object owner, Object thing) throws IllegalAccessException {
    for (Field field : owner.getClass().getDeclaredFields()) {
      field.setAccessible(true);
      if (thing.equals(field.get(owner))) {
        return true;
      }
    }
    return false;
  }

  /** Brings to the low end the bytes that lie at an offset within a word in memory. */
  private static long partOf(long word, int offset, int bytes) {
    return word >>> (8 * (LITTLE_ENDIAN ? offset : 8 - offset - bytes));
  }

  private static boolean isNear(long offset) {
    return offset > 0 && offset < FURTHEST;
  }

  /** Throws {@link UnsupportedJdk}, naming the subject, unless the finding holds. */
  public static void expect(boolean holds, String subject) {
    if (!holds) {
      throw new UnsupportedJdk("the self-test failed on " + subject);
    }
  }
}
