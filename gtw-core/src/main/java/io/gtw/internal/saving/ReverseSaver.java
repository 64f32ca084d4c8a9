package io.gtw.internal.saving;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.Failure;
import io.gtw.internal.base.Fatal;
import io.gtw.internal.kernel.History;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.memory.Event;

/**
 * Undoes an LP's events with its own code. That cannot undo half an event, so the rare copies of a
 * periodic saver stand behind it, for a handler or an undo that throws.
 */
final class ReverseSaver extends PeriodicSaver {
  /** Coasting forward makes objects anew, which the trails of earlier events do not know. */
  private long coastsUpTo = Long.MIN_VALUE;

  /** In {@code gtw check}, an undo that throws is a finding. */
  private final boolean inspected;

  ReverseSaver(PeriodicSavers savers, boolean inspected) {
    super(savers, true);
    this.inspected = inspected;
  }

  @Override
  public void undo(Lp<?> lp, long entry, History history, boolean completed) {
    long event = history.event(entry);
    if (completed && entry > coastsUpTo && !Event.is(event, Event.SERVICE)) {
      // With the stream as the handler found it, an undo can draw the same numbers again.
      history.restoreCounters(lp, entry);
      try {
        savers.invoker.rerun(lp, event, CurrentEvent.Pass.UNDO);
        forget(entry, history);
        return;
      } catch (RuntimeException | AssertionError e) {
        if (inspected) {
          throw new Fatal(Failure.of("the undo of " + Lps.describe(lp), Event.time(event), e));
        }
      }
    }
    coastsUpTo = Math.max(coastsUpTo, entry);
    super.undo(lp, entry, history, completed);
  }
}
