package io.gtw.internal.saving;

import io.gtw.internal.kernel.History;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Saver;
import io.gtw.internal.state.Journal;
import io.gtw.internal.state.StateCopy;

/** Copies an LP before each event: all of it, or incrementally all that is not logged. */
final class CopySaver extends Saver {
  private final StateCopy copy;

  CopySaver(StateCopy copy, boolean logsWrites) {
    super(logsWrites);
    this.copy = copy;
  }

  @Override
  public void save(Lp<?> lp, long event, Journal entry) {
    copy.save(lp, entry);
  }

  @Override
  public void undo(Lp<?> lp, long entry, History history, boolean completed) {
    copy.restore(lp, history.journal, History.state(entry));
  }
}
