package io.gtw.internal.memory;

import io.gtw.internal.jdk.RawMemory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.agrona.collections.Long2LongHashMap;

/**
 * Hands out the off-heap memory of one run, against its budget. A slab is one page cut into buffers
 * of one size, or a single larger buffer. Pages come from a chunk that belongs to the asking
 * worker, which is thereby the first to touch them. Any thread may call it; a lock orders the
 * calls.
 */
public final class Slabs {
  public static final int PAGE = 4096;

  private static final long ABSENT = -1;

  private final Budget budget;
  private final long[] nextPage;
  private final long[] chunkEnd;
  private final int[] chunkBytes;
  private final LongStack freePages = new LongStack();

  /** What was allocated, by address, with its size. */
  private final Long2LongHashMap allocations = new Long2LongHashMap(ABSENT);

  /** Each slab in use, with the allocation that holds it alone, or 0 if it is a page. */
  private final Map<Long, Long> inUse = new LinkedHashMap<>();

  private LongConsumer onRelease = slab -> {};

  public Slabs(Budget budget, int workers) {
    this.budget = budget;
    nextPage = new long[workers];
    chunkEnd = new long[workers];
    chunkBytes = new int[workers];
  }

  public static int bytesOfSlab(int sizeClass) {
    return Math.max(PAGE, Event.bytesOfClass(sizeClass));
  }

  public static int buffersInSlab(int sizeClass) {
    return bytesOfSlab(sizeClass) / Event.bytesOfClass(sizeClass);
  }

  public static long slabOf(long buffer, int sizeClass) {
    return Event.bytesOfClass(sizeClass) > PAGE ? buffer : buffer & -PAGE;
  }

  public long cap() {
    return budget.cap();
  }

  /** Gives a slab with no particular contents, or 0 if the budget forbids it. */
  public long take(int worker, int sizeClass, boolean speculative) {
    int bytes = bytesOfSlab(sizeClass);
    if (!budget.tryReserve(bytes, speculative)) {
      return 0;
    }
    synchronized (this) {
      long own = bytes == PAGE ? 0 : allocate(bytes + Event.SMALLEST_BUFFER);
      long slab = own == 0 ? takePage(worker) : alignUp(own, Event.SMALLEST_BUFFER);
      inUse.put(slab, own);
      return slab;
    }
  }

  /** Sets who hears of each slab before it is released. Called before any worker runs. */
  public void onRelease(LongConsumer listener) {
    onRelease = listener;
  }

  public void release(long slab) {
    onRelease.accept(slab);
    giveBack(slab);
  }

  private synchronized void giveBack(long slab) {
    long own = Objects.requireNonNull(inUse.remove(slab));
    if (own == 0) {
      freePages.push(slab);
      budget.release(PAGE);
    } else {
      long bytes = allocations.remove(own);
      RawMemory.free(own, bytes);
      budget.release(bytes - Event.SMALLEST_BUFFER);
    }
  }

  /** The slabs in use, the oldest first: an order that does not hang on their addresses. */
  public synchronized long[] inUse() {
    return inUse.keySet().stream().mapToLong(Long::longValue).toArray();
  }

  /** Frees everything. No worker may be running. */
  public synchronized void close() {
    allocations.forEachLong(RawMemory::free);
    allocations.clear();
  }

  private long takePage(int worker) {
    if (!freePages.isEmpty()) {
      return freePages.pop();
    }
    if (nextPage[worker] == chunkEnd[worker]) {
      int bytes = BlockSizes.after(chunkBytes[worker]);
      chunkBytes[worker] = bytes;
      nextPage[worker] = alignUp(allocate(bytes + PAGE), PAGE);
      chunkEnd[worker] = nextPage[worker] + bytes;
    }
    nextPage[worker] += PAGE;
    return nextPage[worker] - PAGE;
  }

  private long allocate(long bytes) {
    long address = RawMemory.allocate(bytes);
    allocations.put(address, bytes);
    return address;
  }

  private static long alignUp(long address, int alignment) {
    return (address + alignment - 1) & -alignment;
  }
}
