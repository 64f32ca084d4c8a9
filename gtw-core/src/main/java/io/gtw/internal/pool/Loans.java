package io.gtw.internal.pool;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import org.agrona.collections.Long2LongHashMap;

/**
 * Moves free buffers between a worker's own pool B(i,i) and its pools B(i,j). When events move from
 * one worker to another, their buffers thus go with them, long before a whole slab is free.
 *
 * <p>A page still serves two workers at most: once any of its buffers has been in B(i,j), none of
 * them is lent to a third.
 */
final class Loans {
  private static final long NOBODY = -1;

  /** A lender keeps this much, so that the ebb and flow of even traffic shares no pages. */
  private static final int MOST_KEPT_BYTES = 4 * Slabs.PAGE;

  private static final int CAP_BYTES_A_KEPT_BYTE = 1024;

  private final int me;
  private final long keptBytes;
  private final Spares home;

  /** For a page with a buffer in the worker's own pool: who else may hold one. */
  private final Long2LongHashMap partnerOfPage = new Long2LongHashMap(NOBODY);

  /** Takes the run's cap, and the way to put a buffer in this worker's pool for a partner. */
  Loans(int me, long cap, Spares home) {
    this.me = me;
    this.home = home;
    keptBytes = Math.min(MOST_KEPT_BYTES, cap / CAP_BYTES_A_KEPT_BYTE);
  }

  /** A buffer that fills a slab needs no loan: it can be released as soon as it is free. */
  boolean arePossible(PairPool lender, PairPool borrower) {
    return (lender.partner == me) != (borrower.partner == me)
        && lender.sizeClass == borrower.sizeClass
        && Slabs.buffersInSlab(lender.sizeClass) > 1;
  }

  /** Fills a pool to a slab's worth, or as far as the lender can. */
  void lend(PairPool lender, PairPool borrower) {
    long kept = keptBytes / Event.bytesOfClass(lender.sizeClass);
    int wanted = Slabs.buffersInSlab(lender.sizeClass);
    while (lender.size > kept && borrower.size < wanted) {
      long page = pageOf(lender.buffers[lender.size - 1]);
      if (borrower.partner == me) {
        partnerOfPage.put(page, lender.partner);
      } else if (!share(page, borrower.partner)) {
        return;
      }
      borrower.push(lender.pop());
      lender.floor = Math.max(0, lender.floor - 1);
    }
  }

  /** Fails if the page is shared with someone else. */
  private boolean share(long page, int partner) {
    long sharer = partnerOfPage.putIfAbsent(page, partner);
    return sharer == NOBODY || sharer == partner;
  }

  /** Sends the buffers of shared pages to their pairs, where they can make up whole slabs. */
  void repay(PairPool pool) {
    if (pool.partner != me || partnerOfPage.isEmpty()) {
      return;
    }
    int kept = 0;
    for (int i = 0; i < pool.size; i++) {
      long sharer = partnerOfPage.get(pageOf(pool.buffers[i]));
      if (sharer == NOBODY) {
        pool.buffers[kept++] = pool.buffers[i];
      } else {
        home.giveBack((int) sharer, pool.sizeClass, pool.buffers[i]);
      }
    }
    pool.size = kept;
    pool.floor = Math.min(pool.floor, kept);
  }

  /** Takes a buffer that has come from a new slab, whose page may have had other users before. */
  void noteNewSlab(long buffer) {
    partnerOfPage.remove(pageOf(buffer));
  }

  void forget() {
    partnerOfPage.clear();
  }

  private static long pageOf(long buffer) {
    return buffer & -Slabs.PAGE;
  }
}
