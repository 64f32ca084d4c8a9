package io.gtw.internal.base;

import org.jspecify.annotations.Nullable;

/**
 * Room in which a run that has filled the heap can still say where, and keep its output. All runs
 * of a process share it, and any thread may call it.
 */
public final class HeapReserve {
  private static final int BYTES = 2 << 20;

  private static volatile byte @Nullable [] reserve;

  private HeapReserve() {}

  public static void keep() {
    if (reserve == null) {
      reserve = new byte[BYTES];
    }
  }

  /** Takes what is ending a run. */
  public static void releaseFor(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      reserve = null;
    }
  }
}
