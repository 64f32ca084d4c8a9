package io.gtw.internal.kernel;

import io.gtw.internal.memory.Instant;

/**
 * Keeps a worker's memory in bounds. When a speculative event finds none, it is aborted and every
 * worker is asked to give some back: first what is idle, then by cancelback the work furthest in
 * the future. If that keeps failing, the buffers are scattered, and an intermission repacks them.
 */
final class Thrift {
  /** About what one shortage costs, in events; a repack costs about as many as are pending. */
  private static final int SHORTAGE_COST = 64;

  private static final int LEAST_REPACK_COST = 4096;

  /** With more than this part of the cap free in the wrong pools, a repack is the remedy. */
  private static final int STRANDED_SHARE = 8;

  private final Worker worker;
  private final History history;

  /** The time of the earliest starved event that has not been answered. */
  private double starvedAt = Instant.NEVER;

  private long shortagesAtRepack;
  private long processedAtRepack;

  Thrift(Worker worker) {
    this.worker = worker;
    history = worker.history;
  }

  /** Called when one of this worker's events has been aborted for want of memory. */
  void starve(double time) {
    worker.counts.shortages++;
    worker.horizon.pauseSpeculation();
    worker.executive.signals.shortage(time);
    long wasted = SHORTAGE_COST * (worker.counts.shortages - shortagesAtRepack);
    // A fixed pool runs out with no cap in the way, and a repack would size it to the traffic.
    if (wasted > LEAST_REPACK_COST + worker.pending.size()
        && worker.executive.budget.hasRefused()) {
      worker.executive.intermission.requestRepack();
    }
  }

  void hearShortage(double time) {
    starvedAt = Math.min(starvedAt, time);
  }

  /** Called between batches. */
  void tidy() {
    worker.retractions.sweepIfLittered();
    worker.deadLetters.sweepIfGrown();
    worker.directory.tidyIfCluttered();
    if (worker.gvt.isCurrent()) {
      if (starvedAt != Instant.NEVER) {
        giveBack();
      }
      if (worker.throttle.isOverfull(history.entries())) {
        unblockTail();
      }
    }
  }

  private void giveBack() {
    worker.pools.squeeze();
    if (worker.pools.strandedBytes() > worker.executive.budget.cap() / STRANDED_SHARE
        && worker.counts.processed - processedAtRepack > worker.pending.size() / 4) {
      // The traffic has moved, and less speculation would not help.
      worker.executive.intermission.requestRepack();
      starvedAt = Instant.NEVER;
      return;
    }
    worker.throttle.shortage(history.entries());
    Instant gvt = worker.gvt.value();
    Instant from = worker.horizon.undoableFrom(gvt);
    from.set(from.time(), from.step() | 1);
    from.raiseTo(starvedAt, Integer.MAX_VALUE);
    starvedAt = Instant.NEVER;
    long undoneBefore = worker.counts.rolledBack;
    worker.rollback.giveUpFrom(from);
    if (worker.counts.rolledBack > undoneBefore) {
      worker.horizon.pauseSpeculation();
      worker.gvt.noteWork(1);
      if (worker.meter.recorded) {
        Flight.cancelledBack(worker.id, from.time(), worker.counts.rolledBack - undoneBefore);
      }
    }
    history.collect(gvt);
    worker.retractions.sweepIfWorthwhile();
    shrinkHistory();
    worker.pools.squeeze();
  }

  /** Called by a repack. */
  void startAfresh() {
    shortagesAtRepack = worker.counts.shortages;
    processedAtRepack = worker.counts.processed;
    shrinkHistory();
  }

  private void shrinkHistory() {
    history.journal.shrink();
    worker.savers.releaseIdle();
  }

  /**
   * An entry far in the future holds up the tail, and all that has committed behind it. Undone, it
   * runs again later, at the head.
   */
  private void unblockTail() {
    Instant gvt = worker.gvt.value();
    while (worker.throttle.isOverfull(history.entries())
        && history.oldestTime() > Math.max(gvt.time(), worker.dispatcher.earliestToRun())) {
      worker.rollback.giveUp(history.journal.tail());
      worker.rollback.cancelAll();
      history.collect(gvt);
      worker.gvt.noteWork(1);
    }
  }
}
