package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;

/**
 * Undoes an LP's events with its own code. That cannot undo half an event, so the rare copies of a
 * periodic saver stand behind it, for a handler or an undo that throws.
 */
final class ReverseSaver extends PeriodicSaver {
  /** Coasting forward makes objects anew, which the trails of earlier events do not know. */
  private long coastsUpTo = Lp.NO_ENTRY;

  ReverseSaver(Savers savers) {
    super(savers, true);
  }

  @Override
  void undo(Lp<?> lp, long entry, History history, boolean completed) {
    long event = history.event(entry);
    if (completed && entry > coastsUpTo && !Event.is(event, Event.SERVICE)) {
      // With the stream as the handler found it, an undo can draw the same numbers again.
      history.restoreCounters(lp, entry);
      try {
        savers.worker.context.rerun(lp, event, Context.Pass.UNDO);
        forget(entry, history);
        return;
      } catch (RuntimeException | AssertionError e) {
        if (savers.worker.executive.settings.inspection() != null) {
          throw new Fatal(Failure.of("the undo of " + Ids.describe(lp), Event.time(event), e));
        }
      }
    }
    coastsUpTo = Math.max(coastsUpTo, entry);
    super.undo(lp, entry, history, completed);
  }
}
