package io.gtw.internal.pool;

import io.gtw.internal.memory.Event;

/** The pools of one run: what its workers share, and the way to make each worker's own part. */
public interface Strategy {
  /** The value of {@code fixedBytes} for pools that size themselves. */
  long SELF_SIZING = 0;

  BufferPools poolsOf(int worker, Spares spares);

  /** The bytes, aligned and at most a page, that serve two workers at most; 0 if none do. */
  default int bytesOfOnePair() {
    return 0;
  }

  /** The bytes of a pool that gets this share of the fixed memory, or {@link #SELF_SIZING}. */
  static long quota(long fixedBytes, double share) {
    return fixedBytes == SELF_SIZING
        ? SELF_SIZING
        : Math.max(Event.SMALLEST_BUFFER, (long) (fixedBytes * share));
  }
}
