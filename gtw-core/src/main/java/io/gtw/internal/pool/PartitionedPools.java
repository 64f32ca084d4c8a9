package io.gtw.internal.pool;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pools B(i,j) of one worker i. It sends to j from B(i,j), and frees into it what j sent, so a
 * slab is only ever touched by the two workers of one pair.
 *
 * <p>A side that gets more than it sends gives back what exceeds its share. Buffers that lie idle
 * gather at the pair's lower worker, which thus sees whole slabs and can release them.
 *
 * <p>Among many workers most pairs are thin, and a slab for each would be mostly empty. There a
 * pair's first buffers are {@link Slices} of a slab that the sender shares out.
 */
final class PartitionedPools implements BufferPools {
  /** A worker that has grown by this many slabs looks for idle ones before it grows more. */
  private static final int SLABS_BETWEEN_TRIMS = 16;

  /** Fewer are the ordinary ebb and flow of a pair, and not worth a look. */
  private static final int LEAST_IDLE_SLABS = 16;

  private static final int SLACK_SLABS = 8;
  private static final int LONGEST_REST = 64;

  private static final class Pool extends FreeList {
    final int partner;

    /** How many free buffers this side keeps; about what it has carved. */
    int share;

    /**
     * Self-sizing: the buffers below this have not been used since the last trim. Fixed: this many
     * were carved beyond the quota, for sends that could not wait, and only those may use them.
     */
    int floor;

    /** The size at which to give buffers back. */
    int ceiling;

    /** Below this size a free needs neither a longer array nor a look at the ceiling. */
    int room;

    /** Trims to skip, after those that could release nothing. */
    int rest;

    int nextRest = 1;

    Pool(int partner, int sizeClass) {
      super(sizeClass);
      this.partner = partner;
    }
  }

  private final int me;
  private final Slabs slabs;
  private final Spares spares;
  private final long quota;
  private final @Nullable Pool[] pools;
  private final List<Pool> inUse = new ArrayList<>();
  private final @Nullable Slices slices;
  private int carvedSinceTrim;

  PartitionedPools(int me, int workers, Slabs slabs, Spares spares, long quota) {
    this.me = me;
    this.slabs = slabs;
    this.spares = spares;
    this.quota = quota;
    slices = Slices.areUsed(workers, quota) ? new Slices(slabs, me) : null;
    pools = new Pool[Event.poolOf(workers, 0)];
  }

  @Override
  public long take(int receiver, int sizeClass, boolean speculative) {
    Pool pool = pools[Event.poolOf(receiver, sizeClass)];
    if (pool != null && pool.size > pool.floor) {
      return pool.pop();
    }
    return takeAtFloor(poolAt(Event.poolOf(receiver, sizeClass)), speculative);
  }

  private long takeAtFloor(Pool pool, boolean speculative) {
    if (quota == Strategy.SELF_SIZING) {
      pool.floor = Math.max(0, pool.size - Slabs.buffersInSlab(pool.sizeClass));
      if (pool.size == 0) {
        grow(pool, speculative);
      }
    } else if (pool.share == 0) {
      setShare(pool, pool.carve(slabs, me, quota, speculative));
    } else if (speculative) {
      return 0;
    } else if (pool.size == 0) {
      int borrowed = pool.carve(slabs, me, 1, false);
      pool.floor += borrowed;
      setShare(pool, pool.share + borrowed);
    }
    return pool.size == 0 ? 0 : pool.pop();
  }

  private void grow(Pool pool, boolean speculative) {
    if (slices != null && pool.partner != me && isThin(pool)) {
      setShare(pool, pool.share + slices.addTo(pool, speculative));
      return;
    }
    if (++carvedSinceTrim >= SLABS_BETWEEN_TRIMS) {
      trim();
    }
    setShare(pool, pool.share + pool.carve(slabs, me, 1, speculative));
  }

  private static boolean isThin(Pool pool) {
    return pool.share < Slabs.buffersInSlab(pool.sizeClass) / 2;
  }

  @Override
  public void free(long event) {
    free(event, Event.pool(event));
  }

  @Override
  public void free(long event, int index) {
    Pool pool = pools[index];
    if (pool != null && pool.size < pool.room) {
      pool.buffers[pool.size++] = event;
    } else {
      freeWithoutRoom(poolAt(index), event);
    }
  }

  private void freeWithoutRoom(Pool pool, long event) {
    pool.push(event);
    if (pool.size > pool.ceiling) {
      giveBack(pool, pool.size - pool.share);
    }
    pool.room = Math.min(pool.ceiling, pool.buffers.length);
  }

  @Override
  public void adopt(int partner, int sizeClass, long buffer) {
    Pool pool = poolAt(Event.poolOf(partner, sizeClass));
    pool.push(buffer);
    if (quota == Strategy.SELF_SIZING && pool.size > pool.share) {
      setShare(pool, pool.size);
    }
  }

  @Override
  public void trim() {
    carvedSinceTrim = 0;
    for (int i = 0; i < inUse.size() && quota == Strategy.SELF_SIZING; i++) {
      Pool pool = inUse.get(i);
      int idle = pool.floor;
      if (isWorthShedding(pool, idle) && --pool.rest <= 0) {
        pool.nextRest = shed(pool, idle) ? 1 : Math.min(LONGEST_REST, 2 * pool.nextRest);
        pool.rest = pool.nextRest;
      }
      pool.floor = pool.size;
      // A path that is taken now and then is not compiled out, and so costs no recompilation.
      pool.room = 0;
    }
  }

  /** Idle buffers that are a small part of a pool lie scattered, and fill no slab. */
  private static boolean isWorthShedding(Pool pool, int idle) {
    return idle >= Math.max(LEAST_IDLE_SLABS * Slabs.buffersInSlab(pool.sizeClass), pool.share / 4);
  }

  @Override
  public void squeeze() {
    if (quota == Strategy.SELF_SIZING) {
      inUse.forEach(pool -> shed(pool, pool.size));
    }
  }

  @Override
  public long strandedBytes() {
    long bytes = 0;
    for (int i = 0; i < inUse.size() && quota == Strategy.SELF_SIZING; i++) {
      bytes += (long) inUse.get(i).size * Event.bytesOfClass(inUse.get(i).sizeClass);
    }
    return bytes;
  }

  @Override
  public long freeBuffers(int receiver) {
    return inUse.stream()
        .filter(pool -> pool.partner == receiver)
        .mapToLong(pool -> pool.size)
        .sum();
  }

  /** Says whether any buffer went. */
  private boolean shed(Pool pool, int idle) {
    int before = pool.size;
    int released = pool.releaseWholeSlabs(slabs, idle);
    if (pool.partner < me) {
      giveBack(pool, idle - released);
    }
    setShare(pool, Math.max(pool.size, pool.share - (before - pool.size)));
    pool.floor = Math.min(pool.floor, pool.size);
    return pool.size < before;
  }

  private void giveBack(Pool pool, int count) {
    for (int i = 0; i < count; i++) {
      spares.giveBack(pool.partner, pool.sizeClass, pool.pop());
    }
    pool.floor = quota == Strategy.SELF_SIZING ? Math.min(pool.floor, pool.size) : pool.floor;
  }

  @Override
  public void forget() {
    Arrays.fill(pools, null);
    inUse.clear();
    if (slices != null) {
      slices.forget();
    }
  }

  private Pool poolAt(int index) {
    Pool pool = pools[index];
    return pool != null ? pool : open(index);
  }

  private Pool open(int index) {
    Pool pool = new Pool(index / Event.SIZE_CLASSES, index % Event.SIZE_CLASSES);
    setShare(pool, 0);
    pools[index] = pool;
    inUse.add(pool);
    return pool;
  }

  private void setShare(Pool pool, int share) {
    pool.share = share;
    pool.room = 0;
    pool.ceiling = pool.partner == me ? Integer.MAX_VALUE : share + slack(pool);
  }

  /** Traffic that is even on the whole still drifts, and should not make buffers travel. */
  private int slack(Pool pool) {
    int slab = Slabs.buffersInSlab(pool.sizeClass);
    if (slices != null && isThin(pool)) {
      return 1 + pool.share / 2;
    }
    return quota == Strategy.SELF_SIZING
        ? Math.max(slab / 2, Math.min(SLACK_SLABS * slab, pool.share / 2))
        : slab / 2;
  }
}
