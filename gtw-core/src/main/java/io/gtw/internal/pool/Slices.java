package io.gtw.internal.pool;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.Arrays;

/** Cuts one worker's slabs into slices for its thin pairs. No two pairs share a cache line. */
final class Slices {
  /** Two of the pairs of cache lines that a CPU fetches together; or one buffer, if larger. */
  static final int BYTES = 256;

  /** Up to here, a slab for every pair is a quarter of a megabyte. */
  private static final int FEW_WORKERS = 8;

  private final Slabs slabs;
  private final int me;

  /** For each size class, where the next slice begins; a page's start if a new slab is due. */
  private final long[] next = new long[Event.SIZE_CLASSES];

  Slices(Slabs slabs, int me) {
    this.slabs = slabs;
    this.me = me;
  }

  static boolean areUsed(int workers, long quota) {
    return workers > FEW_WORKERS && quota == Strategy.SELF_SIZING;
  }

  /** Gives how many buffers it added: none if the budget says no. They are smaller than a page. */
  int addTo(FreeList list, boolean speculative) {
    long slice = next[list.sizeClass];
    if (slice % Slabs.PAGE == 0) {
      slice = slabs.take(me, list.sizeClass, speculative);
      if (slice == 0) {
        return 0;
      }
    }
    int step = Event.bytesOfClass(list.sizeClass);
    int count = Math.max(1, BYTES / step);
    for (int i = 0; i < count; i++) {
      list.push(slice + (long) i * step);
    }
    next[list.sizeClass] = slice + (long) count * step;
    return count;
  }

  void forget() {
    Arrays.fill(next, 0);
  }
}
