package io.gtw.internal.pool;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.Arrays;

/**
 * A sender takes from its own pool, and a receiver frees into its own, so buffers wander. A worker
 * that is nearly out refills to its share from the global pool, and hands back what exceeds it.
 */
public final class SenderPools implements BufferPools {
  private static final int NEARLY_OUT = 5;

  /** A worker's share where no size is fixed. */
  private static final int SHARE_BYTES = 64 << 10;

  private final int me;
  private final Slabs slabs;
  private final SharedPool global;
  private final long quota;
  private final FreeList[] lists = new FreeList[Event.SIZE_CLASSES];
  private final int[] shares = new int[Event.SIZE_CLASSES];
  private final boolean[] filled = new boolean[Event.SIZE_CLASSES];

  private SenderPools(int me, Slabs slabs, SharedPool global, long quota) {
    this.me = me;
    this.slabs = slabs;
    this.global = global;
    this.quota = quota;
    long share = quota == Strategy.SELF_SIZING ? SHARE_BYTES : quota;
    Arrays.setAll(lists, FreeList::new);
    Arrays.setAll(shares, i -> (int) Math.max(1, Math.min(1 << 30, share / Event.bytesOfClass(i))));
  }

  /** A pool for each sender, and a global one that starts with 30% of fixed memory. */
  public static Strategy strategy(Slabs slabs, int workers, long fixedBytes) {
    SharedPool global = new SharedPool(slabs, Strategy.quota(fixedBytes, 0.3));
    long quota = Strategy.quota(fixedBytes, 0.7 / workers);
    return (worker, spares) -> new SenderPools(worker, slabs, global, quota);
  }

  @Override
  public long take(int receiver, int sizeClass, boolean speculative) {
    FreeList list = lists[sizeClass];
    if (list.size <= NEARLY_OUT && list.size < shares[sizeClass]) {
      refill(list, speculative);
    }
    return list.size == 0 ? 0 : list.pop();
  }

  private void refill(FreeList list, boolean speculative) {
    if (quota != Strategy.SELF_SIZING && !filled[list.sizeClass]) {
      filled[list.sizeClass] = list.carve(slabs, me, quota, speculative) > 0;
    } else {
      global.refill(me, list, shares[list.sizeClass] - list.size, speculative || list.size > 0);
    }
  }

  @Override
  public void free(long event) {
    adopt(me, Event.sizeClass(event), event);
  }

  /** Waits for a slab's worth of excess, so as not to lock for each buffer. */
  @Override
  public void adopt(int partner, int sizeClass, long buffer) {
    FreeList list = lists[sizeClass];
    list.push(buffer);
    int excess = list.size - shares[sizeClass];
    if (excess > 0 && excess >= Slabs.buffersInSlab(sizeClass)) {
      global.receive(list, excess);
    }
  }

  @Override
  public void squeeze() {
    if (quota == Strategy.SELF_SIZING) {
      for (FreeList list : lists) {
        global.receive(list, list.size);
      }
      global.squeeze();
    }
  }

  @Override
  public void forget() {
    Arrays.setAll(lists, FreeList::new);
    Arrays.fill(filled, false);
    global.forget();
  }
}
