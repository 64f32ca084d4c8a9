package io.gtw.internal.pool;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.Arrays;

/**
 * A sender takes from the receiver's pool, under its lock, and the receiver frees into that same
 * pool. The receiver gathers what it frees and locks once for half a slab of it; its sends to
 * itself use those first, with no lock.
 */
public final class ReceiverPools implements BufferPools {
  private final int me;
  private final SharedPool[] pools;
  private final FreeList[] gathered = new FreeList[Event.SIZE_CLASSES];

  private ReceiverPools(int me, SharedPool[] pools) {
    this.me = me;
    this.pools = pools;
    Arrays.setAll(gathered, FreeList::new);
  }

  /** A locked pool for each receiver. Fixed pools get equal parts. */
  public static Strategy strategy(Slabs slabs, int workers, long fixedBytes) {
    SharedPool[] pools = new SharedPool[workers];
    Arrays.setAll(pools, i -> new SharedPool(slabs, Strategy.quota(fixedBytes, 1.0 / workers)));
    return (worker, spares) -> new ReceiverPools(worker, pools);
  }

  @Override
  public long take(int receiver, int sizeClass, boolean speculative) {
    if (receiver != me) {
      return pools[receiver].take(me, sizeClass, speculative);
    }
    FreeList own = gathered[sizeClass];
    if (own.size == 0) {
      pools[me].refill(me, own, lot(sizeClass), speculative);
    }
    return own.size == 0 ? 0 : own.pop();
  }

  @Override
  public void free(long event) {
    adopt(me, Event.sizeClass(event), event);
  }

  @Override
  public void adopt(int partner, int sizeClass, long buffer) {
    FreeList own = gathered[sizeClass];
    own.push(buffer);
    if (own.size >= 2 * lot(sizeClass)) {
      pools[me].receive(own, lot(sizeClass));
    }
  }

  private static int lot(int sizeClass) {
    return Math.max(1, Slabs.buffersInSlab(sizeClass) / 2);
  }

  @Override
  public void squeeze() {
    for (FreeList own : gathered) {
      pools[me].receive(own, own.size);
    }
    pools[me].squeeze();
  }

  @Override
  public void forget() {
    Arrays.setAll(gathered, FreeList::new);
    pools[me].forget();
  }
}
