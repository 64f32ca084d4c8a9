package io.gtw.internal.worker;

import io.gtw.internal.base.Counts;
import io.gtw.internal.gvt.DeferredEvents;
import io.gtw.internal.gvt.GvtReporter;
import io.gtw.internal.gvt.Horizon;
import io.gtw.internal.gvt.Throttle;
import io.gtw.internal.kernel.History;
import io.gtw.internal.kernel.Rollback;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.queue.EventQueue;
import io.gtw.internal.saving.PeriodicSavers;
import io.gtw.internal.service.Retractions;
import io.gtw.internal.sync.Signals;

/**
 * Keeps a worker within the memory cap. When a speculative event finds no memory, it is aborted and
 * every worker is asked to give some back: first what is idle, and then, by cancelback, its work
 * furthest in the future. If that keeps failing, the buffers are repacked at a barrier.
 */
public final class Cancelback {
  /** About what one shortage costs, in events; a repack costs about as many as are pending. */
  private static final int SHORTAGE_COST = 64;

  private static final int LEAST_REPACK_COST = 4096;

  /** With more than this part of the cap free in the wrong pools, a repack is the remedy. */
  private static final int STRANDED_SHARE = 8;

  private final int me;
  private final Signals signals;
  private final Budget budget;
  private final BufferPools pools;
  private final EventQueue pending;
  private final DeferredEvents deferred;
  private final PeriodicSavers savers;
  private final GvtReporter gvt;
  private final Horizon horizon;
  private final Throttle throttle;
  private final Rollback rollback;
  private final Retractions retractions;
  private final Counts counts;
  private final History history;

  /** The time of the earliest starved event that has not been answered. */
  private double starvedAt = Instant.NEVER;

  private long shortagesAtRepack;
  private long processedAtRepack;

  Cancelback(
      int me,
      Signals signals,
      Budget budget,
      BufferPools pools,
      EventQueue pending,
      DeferredEvents deferred,
      History history,
      PeriodicSavers savers,
      GvtReporter gvt,
      Horizon horizon,
      Throttle throttle,
      Rollback rollback,
      Retractions retractions,
      Counts counts) {
    this.me = me;
    this.signals = signals;
    this.budget = budget;
    this.pools = pools;
    this.pending = pending;
    this.deferred = deferred;
    this.history = history;
    this.savers = savers;
    this.gvt = gvt;
    this.horizon = horizon;
    this.throttle = throttle;
    this.rollback = rollback;
    this.retractions = retractions;
    this.counts = counts;
  }

  /** Called when one of this worker's events has been aborted for want of memory. */
  void starve(double time) {
    counts.shortages++;
    horizon.pauseSpeculation();
    signals.shortage(time);
    long wasted = SHORTAGE_COST * (counts.shortages - shortagesAtRepack);
    // A fixed pool runs out with no cap in the way, and a repack would size it to the traffic.
    if (wasted > LEAST_REPACK_COST + pending.size() && budget.hasRefused()) {
      signals.requestRepack();
    }
  }

  void hearShortage(double time) {
    starvedAt = Math.min(starvedAt, time);
  }

  /** Called between batches, while GVT cannot move. */
  void undoIfNeeded() {
    if (starvedAt != Instant.NEVER) {
      giveBack();
    }
    unblockTail();
  }

  private void giveBack() {
    pools.squeeze();
    if (pools.strandedBytes() > budget.cap() / STRANDED_SHARE
        && counts.processed - processedAtRepack > pending.size() / 4) {
      // The traffic has moved, and less speculation would not help.
      signals.requestRepack();
      starvedAt = Instant.NEVER;
      return;
    }
    throttle.shortage(history.entries());
    Instant from = horizon.undoableFrom(gvt.value());
    from.set(from.time(), from.step() | 1);
    from.raiseTo(starvedAt, Integer.MAX_VALUE);
    starvedAt = Instant.NEVER;
    long undoneBefore = counts.rolledBack;
    rollback.giveUpFrom(from);
    if (counts.rolledBack > undoneBefore) {
      horizon.pauseSpeculation();
      gvt.noteWork(1);
      FlightEvents.cancelledBack(me, from.time(), counts.rolledBack - undoneBefore);
    }
    history.collectFossils(gvt.value());
    retractions.sweepIfWorthwhile();
    shrinkHistory();
    pools.squeeze();
  }

  /** Called by a repack. */
  public void startAfresh() {
    shortagesAtRepack = counts.shortages;
    processedAtRepack = counts.processed;
    shrinkHistory();
  }

  private void shrinkHistory() {
    history.journal.shrink();
    savers.releaseIdle();
  }

  /**
   * An entry far in the future holds up the tail of the history, and all that has committed behind
   * it. Undone, it runs again later, at the head.
   */
  private void unblockTail() {
    while (throttle.isOverfull(history.entries())
        && history.oldestTime() > Math.max(gvt.value().time(), deferred.earliestToRun())) {
      rollback.giveUp(history.journal.tail());
      rollback.cancelAll();
      history.collectFossils(gvt.value());
      gvt.noteWork(1);
    }
  }
}
