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
 * <p>Among few workers, a pool that runs dry tries {@link Loans} before it takes a new slab. Among
 * many, most pairs are thin, and a slab for each would be mostly empty. There a pair's first
 * buffers are {@link Slices} of a slab that the sender shares out.
 */
public final class PartitionedPools implements BufferPools {
  /** A worker that has grown by this many slabs looks for idle ones before it grows more. */
  private static final int SLABS_BETWEEN_TRIMS = 16;

  /** Fewer are the ordinary ebb and flow of a pair, and not worth a look. */
  private static final int LEAST_IDLE_SLABS = 16;

  private static final int SLACK_SLABS = 8;
  private static final int LONGEST_REST = 64;

  private final int me;
  private final Slabs slabs;
  private final Spares spares;
  private final long quota;
  private final @Nullable PairPool[] pools;
  private final List<PairPool> inUse = new ArrayList<>();
  private final @Nullable Slices slices;
  private final Loans loans;
  private int carvedSinceTrim;

  private PartitionedPools(int me, int workers, Slabs slabs, Spares spares, long quota) {
    this.me = me;
    this.slabs = slabs;
    this.spares = spares;
    this.quota = quota;
    slices = Slices.areUsed(workers, quota) ? new Slices(slabs, me) : null;
    loans = new Loans(me, slabs.cap(), this::putBack);
    pools = new PairPool[Event.poolOf(workers, 0)];
  }

  /** B(i,j) for each pair. Fixed pools get equal parts. */
  public static Strategy strategy(Slabs slabs, int workers, long fixedBytes) {
    long quota = Strategy.quota(fixedBytes, 1.0 / workers / workers);
    return new Strategy() {
      @Override
      public BufferPools poolsOf(int worker, Spares spares) {
        return new PartitionedPools(worker, workers, slabs, spares, quota);
      }

      @Override
      public int bytesOfOnePair() {
        return Slices.areUsed(workers, quota) ? Slices.BYTES : Slabs.PAGE;
      }
    };
  }

  @Override
  public long take(int receiver, int sizeClass, boolean speculative) {
    PairPool pool = pools[Event.poolOf(receiver, sizeClass)];
    if (pool != null && pool.size > pool.floor) {
      return pool.pop();
    }
    return takeAtFloor(poolAt(Event.poolOf(receiver, sizeClass)), speculative);
  }

  private long takeAtFloor(PairPool pool, boolean speculative) {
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

  private void grow(PairPool pool, boolean speculative) {
    if (slices != null && pool.partner != me && isThin(pool)) {
      setShare(pool, pool.share + slices.addTo(pool, speculative));
      return;
    }
    if (slices == null && borrow(pool)) {
      return;
    }
    if (++carvedSinceTrim >= SLABS_BETWEEN_TRIMS) {
      trim();
    }
    int carved = pool.carve(slabs, me, 1, speculative);
    if (carved > 0) {
      setShare(pool, pool.share + carved);
      loans.noteNewSlab(pool.buffers[pool.size - 1]);
    }
  }

  private boolean borrow(PairPool pool) {
    for (int i = 0; i < inUse.size() && pool.size == 0; i++) {
      PairPool lender = inUse.get(i);
      if (loans.arePossible(lender, pool)) {
        loans.lend(lender, pool);
        if (pool.size == 0 && lender.overflowed) {
          // It gave away what it could now have lent.
          setShare(lender, lender.share + Slabs.buffersInSlab(lender.sizeClass));
        }
      }
    }
    return pool.size > 0;
  }

  private static boolean isThin(PairPool pool) {
    return pool.share < Slabs.buffersInSlab(pool.sizeClass) / 2;
  }

  @Override
  public void free(long event) {
    free(event, Event.pool(event));
  }

  @Override
  public void free(long event, int index) {
    PairPool pool = pools[index];
    if (pool != null && pool.size < pool.room) {
      pool.buffers[pool.size++] = event;
    } else {
      freeWithoutRoom(poolAt(index), event);
    }
  }

  private void freeWithoutRoom(PairPool pool, long event) {
    pool.push(event);
    if (pool.size > pool.ceiling) {
      giveBack(pool, pool.size - pool.share);
      pool.overflowed = true;
    }
    pool.room = Math.min(pool.ceiling, pool.buffers.length);
  }

  @Override
  public void adopt(int partner, int sizeClass, long buffer) {
    PairPool pool = poolAt(Event.poolOf(partner, sizeClass));
    pool.push(buffer);
    if (quota == Strategy.SELF_SIZING && pool.size > pool.share) {
      setShare(pool, pool.size);
    }
  }

  /** Unlike a spare, a loan that ends says nothing of what this side needs. */
  private void putBack(int partner, int sizeClass, long buffer) {
    poolAt(Event.poolOf(partner, sizeClass)).push(buffer);
  }

  @Override
  public void trim() {
    carvedSinceTrim = 0;
    for (int i = 0; i < inUse.size() && quota == Strategy.SELF_SIZING; i++) {
      PairPool pool = inUse.get(i);
      if (isWorthShedding(pool) && --pool.rest <= 0) {
        loans.repay(pool);
        pool.nextRest = shed(pool, pool.floor) ? 1 : Math.min(LONGEST_REST, 2 * pool.nextRest);
        pool.rest = pool.nextRest;
      }
      pool.floor = pool.size;
      pool.overflowed = false;
      // A path that is taken now and then is not compiled out, and so costs no recompilation.
      pool.room = 0;
    }
  }

  /** Idle buffers that are a small part of a pool lie scattered, and fill no slab. */
  private static boolean isWorthShedding(PairPool pool) {
    return pool.floor
        >= Math.max(LEAST_IDLE_SLABS * Slabs.buffersInSlab(pool.sizeClass), pool.share / 4);
  }

  @Override
  public void squeeze() {
    if (quota == Strategy.SELF_SIZING) {
      inUse.forEach(loans::repay);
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
  private boolean shed(PairPool pool, int idle) {
    int before = pool.size;
    int released = pool.releaseWholeSlabs(slabs, idle);
    if (pool.partner < me) {
      giveBack(pool, idle - released);
    }
    setShare(pool, Math.max(pool.size, pool.share - (before - pool.size)));
    pool.floor = Math.min(pool.floor, pool.size);
    return pool.size < before;
  }

  private void giveBack(PairPool pool, int count) {
    for (int i = 0; i < count; i++) {
      spares.giveBack(pool.partner, pool.sizeClass, pool.pop());
    }
    pool.floor = quota == Strategy.SELF_SIZING ? Math.min(pool.floor, pool.size) : pool.floor;
  }

  @Override
  public void forget() {
    Arrays.fill(pools, null);
    inUse.clear();
    loans.forget();
    if (slices != null) {
      slices.forget();
    }
  }

  private PairPool poolAt(int index) {
    PairPool pool = pools[index];
    return pool != null ? pool : open(index);
  }

  private PairPool open(int index) {
    PairPool pool = new PairPool(index / Event.SIZE_CLASSES, index % Event.SIZE_CLASSES);
    setShare(pool, 0);
    pools[index] = pool;
    inUse.add(pool);
    return pool;
  }

  private void setShare(PairPool pool, int share) {
    pool.share = share;
    pool.room = 0;
    pool.ceiling = pool.partner == me ? Integer.MAX_VALUE : share + slack(pool);
  }

  /** Traffic that is even on the whole still drifts, and should not make buffers travel. */
  private int slack(PairPool pool) {
    int slab = Slabs.buffersInSlab(pool.sizeClass);
    if (slices != null && isThin(pool)) {
      return 1 + pool.share / 2;
    }
    return quota == Strategy.SELF_SIZING
        ? Math.max(slab / 2, Math.min(SLACK_SLABS * slab, pool.share / 2))
        : slab / 2;
  }
}
