package io.gtw.internal.codec;

import io.gtw.internal.reflect.ClassCache;

/**
 * Writes and reads the values of one class. A codec holds no state of a run, so all runs and
 * threads share it, and what the JIT made of it.
 */
public abstract class Codec {
  /** The {@link #fixedBytes} of a class whose values differ in size. */
  public static final int VARIES = -1;

  private static final ClassValue<Codec> OF_CLASS =
      new ClassCache<>(type -> type.isRecord() ? RecordLayout.compile(type) : ValueCodecs.of(type));

  private final int fixedBytes;

  Codec(int fixedBytes) {
    this.fixedBytes = fixedBytes;
  }

  static Codec of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  final int fixedBytes() {
    return fixedBytes;
  }

  /** The bytes that {@link #write} needs, for a value that lies {@code depth} within a message. */
  long size(Object value, Kinds kinds, int depth) {
    return fixedBytes;
  }

  /**
   * The priority of a message that is {@link Ranked}. One cast for all classes would be slow: up to
   * JDK 22, casts of a class to two interfaces in turn write to a word that all threads read.
   */
  public int priority(Object value) {
    return 0;
  }

  /** Writes at an address that is a multiple of 8, and returns the address after the value. */
  public abstract long write(Object value, long at, Kinds kinds);

  public abstract Object read(long at, Kinds kinds);
}
