package io.gtw.internal.kernel;

import io.gtw.internal.base.Counts;
import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.UndoTrail;
import io.gtw.internal.mail.CancelQueue;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.LongStack;
import io.gtw.internal.policy.LazyCancellation;
import io.gtw.internal.queue.EventQueue;
import io.gtw.internal.service.Retractions;

/** Undoes events, an LP's latest first, and cancels what they sent by its address. */
public final class Rollback {
  /** Empty unless the run is diagnosed. */
  public final RollbackCauses causes = new RollbackCauses();

  private final boolean diagnosed;
  private final History history;
  private final UndoTrail trail;
  private final Directory directory;
  private final EventQueue pending;
  private final CancelQueue cancels;
  private final Retractions retractions;
  private final Counts counts;
  private final UndoTrail.Sends canceller = this::takeBack;
  private final LazyCancellation lazy;

  /** The event that is being undone, if its sends may stand for now; else 0. */
  private long lazyCause;

  private boolean voluntary;
  private double undoneTime;
  private int undoneStep;

  public Rollback(
      boolean diagnosed,
      History history,
      CurrentEvent current,
      Directory directory,
      EventQueue pending,
      CancelQueue cancels,
      Retractions retractions,
      LazyCancellation lazy,
      Counts counts) {
    this.history = history;
    trail = current.trail;
    this.directory = directory;
    this.pending = pending;
    this.cancels = cancels;
    this.retractions = retractions;
    this.lazy = lazy;
    this.counts = counts;
    this.diagnosed = diagnosed;
  }

  /** Whether the LP has handled an event that comes after this one. */
  boolean isStraggler(Lp<?> lp, long event, double time) {
    return time <= lp.time
        && history.holds(lp.lastEntry)
        && (time < lp.time || Event.winsTie(event, history.event(lp.lastEntry)));
  }

  /** Undoes all that an LP has handled after a straggler. */
  void makeWayFor(Lp<?> late, long straggler, double time) {
    counts.stragglers++;
    long before = counts.rolledBack;
    Lp<?> lp = late;
    do {
      lp = undoLast(lp, true);
    } while (isStraggler(lp, straggler, time));
    noteCause(straggler, before);
    lp.saver.settle(lp);
    cancelAll();
  }

  /** Undoes the event that an LP has just handled, in whole or in part. */
  public void abort(int target, boolean completed) {
    Lp<?> lp = undoLast(directory.get(target), completed);
    lp.saver.settle(lp);
    cancelAll();
  }

  /** Works off the cancel queue. A cancelled event is freed when it surfaces, or is swept up. */
  public void cancelAll() {
    for (long event = cancels.poll(); event != 0; event = cancels.poll()) {
      if (Event.is(event, Event.PROCESSED)) {
        counts.cascades++;
        long before = counts.rolledBack;
        undoThrough(event);
        noteCause(event, before);
      }
      if (Event.is(event, Event.DOUBTFUL)) {
        lazy.cancelSendsOf(event);
      }
      Event.mark(event, Event.CANCELLED);
      retractions.noteCancelled();
    }
  }

  /**
   * Undoes an entry of its own accord, with all of that LP after it. Only for an entry that is not
   * before GVT, while GVT {@linkplain GvtReporter#isCurrent cannot move}.
   */
  public void giveUp(long entry) {
    long event = history.event(entry);
    Lp<?> lp = event == 0 ? null : directory.lookUp(Event.target(event));
    // An LP that has since run an event for good has no entry left that could be undone, and if it
    // was a tombstone it may be gone.
    if (lp != null && history.chainReaches(lp.lastEntry, entry)) {
      voluntary = true;
      undoThrough(event);
      voluntary = false;
    }
  }

  /** Gives up each entry that is not before an instant. */
  public void giveUpFrom(Instant from) {
    LongStack doomed = new LongStack();
    for (long entry = history.journal.tail(); entry < history.journal.head(); ) {
      long event = history.event(entry);
      if (event != 0 && !from.isAfterEvent(history.time(entry), event)) {
        doomed.push(entry);
      }
      entry = history.end(entry);
    }
    for (int i = 0; i < doomed.size(); i++) {
      giveUp(doomed.get(i));
      cancelAll();
    }
  }

  private void noteCause(long message, long before) {
    if (diagnosed) {
      causes.add(new RollbackCauses.Entry(Event.sender(message), 1, counts.rolledBack - before));
    }
  }

  private void undoThrough(long event) {
    Lp<?> lp = directory.get(Event.target(event));
    do {
      lp = undoLast(lp, true);
    } while (Event.is(event, Event.PROCESSED));
    lp.saver.settle(lp);
  }

  /** Gives the LP that has the id afterwards: undoing a deletion brings one back. */
  private Lp<?> undoLast(Lp<?> holder, boolean completed) {
    long entry = holder.lastEntry;
    long event = history.event(entry);
    undoneTime = history.time(entry);
    undoneStep = Event.step(event);
    lazyCause =
        completed && !voluntary && holder.policy != null && holder.policy.lazy() ? event : 0;
    trail.unwind(history.trail(entry), history.end(entry), canceller);
    Lp<?> lp = directory.get(holder.id);
    if (history.has(entry, History.SAVED)) {
      lp.saver.undo(lp, entry, history, completed);
    }
    if (history.has(entry, History.COUNTED)) {
      counts.rolledBack++;
    }
    if (history.has(entry, History.FIRST)) {
      directory.remove(lp.id);
    }
    history.restore(lp, entry);
    Event.unmark(event, Event.PROCESSED);
    pending.add(undoneTime, event);
    return lp;
  }

  private void takeBack(int worker, long event) {
    if (lazyCause == 0 || !lazy.keep(lazyCause, worker, event)) {
      cancels.cancel(worker, event, undoneTime, undoneStep);
    }
  }
}
