package io.gtw.internal.pool;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.Arrays;
import org.agrona.collections.Long2LongHashMap;

/** A stack of free buffers of one size class, so that the warmest goes first. Not thread-safe. */
class FreeList {
  private static final long UNSEEN = -1;

  final int sizeClass;
  long[] buffers = new long[16];
  int size;

  FreeList(int sizeClass) {
    this.sizeClass = sizeClass;
  }

  final long pop() {
    return buffers[--size];
  }

  final void push(long buffer) {
    if (size == buffers.length) {
      buffers = Arrays.copyOf(buffers, 2 * size);
    }
    buffers[size++] = buffer;
  }

  final void moveTo(FreeList other, int count) {
    for (int left = Math.min(count, size); left > 0; left--) {
      other.push(pop());
    }
  }

  /** Adds new slabs until they hold this many bytes, or the budget says no. Gives their buffers. */
  final int carve(Slabs slabs, int worker, long bytes, boolean speculative) {
    int before = size;
    int step = Event.bytesOfClass(sizeClass);
    for (long carved = 0; carved < bytes; carved += Slabs.bytesOfSlab(sizeClass)) {
      long slab = slabs.take(worker, sizeClass, speculative);
      if (slab == 0) {
        break;
      }
      for (int offset = Slabs.bytesOfSlab(sizeClass) - step; offset >= 0; offset -= step) {
        push(slab + offset);
      }
    }
    return size - before;
  }

  /**
   * Gives back slabs whose buffers are all here, up to a number of buffers, and says how many went.
   * Of the rest, those of the emptiest slabs sink to the bottom, so that their slabs drain.
   */
  final int releaseWholeSlabs(Slabs slabs, int most) {
    int inSlab = Slabs.buffersInSlab(sizeClass);
    if (Math.min(size, most) < inSlab) {
      return 0;
    }
    int[] slabAt = numberSlabs();
    int[] free = new int[size];
    for (int slab : slabAt) {
      free[slab]++;
    }
    int[] next = new int[inSlab + 2];
    int released = 0;
    for (int i = 0; i < size; i++) {
      if (slabAt[i] == i && free[i] == inSlab && released + inSlab <= most) {
        slabs.release(Slabs.slabOf(buffers[i], sizeClass));
        free[i] = 0;
        released += inSlab;
      } else if (slabAt[i] == i) {
        next[inSlab - free[i] + 1] += free[i];
      }
    }
    for (int inUse = 1; inUse < next.length; inUse++) {
      next[inUse] += next[inUse - 1];
    }
    long[] kept = new long[size];
    for (int i = 0; i < size; i++) {
      if (free[slabAt[i]] > 0) {
        kept[next[inSlab - free[slabAt[i]]]++] = buffers[i];
      }
    }
    buffers = kept;
    size -= released;
    return released;
  }

  /** For each buffer, the index of the first that lies in the same slab. */
  private int[] numberSlabs() {
    Long2LongHashMap firstInSlab = new Long2LongHashMap(UNSEEN);
    int[] slabAt = new int[size];
    for (int i = 0; i < size; i++) {
      long first = firstInSlab.putIfAbsent(Slabs.slabOf(buffers[i], sizeClass), i);
      slabAt[i] = first == UNSEEN ? i : (int) first;
    }
    return slabAt;
  }
}
