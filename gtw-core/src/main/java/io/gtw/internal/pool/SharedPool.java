package io.gtw.internal.pool;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Free buffers that any worker may take or give: a receiver's pool, or the senders' global pool.
 *
 * <p>A spin lock orders all access. Its release by the worker that gave a buffer happens before its
 * acquisition by the one that takes it, so the last reads of a buffer precede its next writes.
 */
final class SharedPool {
  private static final int LOCK = 32;
  private static final int SPINS = 100;

  private final AtomicIntegerArray padded = new AtomicIntegerArray(2 * LOCK);
  private final Slabs slabs;
  private final long quota;
  private final FreeList[] lists = new FreeList[Event.SIZE_CLASSES];
  private final boolean[] filled = new boolean[Event.SIZE_CLASSES];

  /** Buffers carved beyond a fixed quota, which only sends that cannot wait may use. */
  private final int[] borrowed = new int[Event.SIZE_CLASSES];

  SharedPool(Slabs slabs, long quota) {
    this.slabs = slabs;
    this.quota = quota;
    Arrays.setAll(lists, FreeList::new);
  }

  /** Gives one buffer, or 0. */
  long take(int worker, int sizeClass, boolean speculative) {
    lock();
    try {
      return stock(worker, sizeClass, speculative) > 0 ? lists[sizeClass].pop() : 0;
    } finally {
      unlock();
    }
  }

  /** Moves up to this many buffers to a worker's own list. */
  void refill(int worker, FreeList into, int count, boolean speculative) {
    lock();
    try {
      int stock = stock(worker, into.sizeClass, speculative);
      int unborrowed = Math.max(1, stock - (speculative ? 0 : borrowed[into.sizeClass]));
      lists[into.sizeClass].moveTo(into, Math.min(Math.min(stock, unborrowed), count));
    } finally {
      unlock();
    }
  }

  void receive(FreeList from, int count) {
    lock();
    try {
      from.moveTo(lists[from.sizeClass], count);
    } finally {
      unlock();
    }
  }

  void squeeze() {
    lock();
    try {
      for (int i = 0; i < lists.length && quota == Strategy.SELF_SIZING; i++) {
        lists[i].releaseWholeSlabs(slabs, Integer.MAX_VALUE);
      }
    } finally {
      unlock();
    }
  }

  /** No worker may be running. */
  void forget() {
    Arrays.setAll(lists, FreeList::new);
    Arrays.fill(filled, false);
    Arrays.fill(borrowed, 0);
  }

  /** Carves if it should, and says how many buffers the caller may take. */
  private int stock(int worker, int sizeClass, boolean speculative) {
    FreeList list = lists[sizeClass];
    if (quota != Strategy.SELF_SIZING && !filled[sizeClass]) {
      filled[sizeClass] = list.carve(slabs, worker, quota, speculative) > 0;
    } else if (list.size == 0 && quota == Strategy.SELF_SIZING) {
      list.carve(slabs, worker, 1, speculative);
    } else if (list.size == 0 && !speculative) {
      borrowed[sizeClass] += list.carve(slabs, worker, 1, false);
    }
    return speculative ? Math.max(0, list.size - borrowed[sizeClass]) : list.size;
  }

  private void lock() {
    for (int tries = 0; !padded.compareAndSet(LOCK, 0, 1); tries++) {
      if (tries < SPINS) {
        Thread.onSpinWait();
      } else {
        Thread.yield();
      }
    }
  }

  private void unlock() {
    padded.setRelease(LOCK, 0);
  }
}
