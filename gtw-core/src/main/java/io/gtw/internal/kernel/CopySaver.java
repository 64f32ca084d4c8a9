package io.gtw.internal.kernel;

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
  void save(Lp<?> lp, long event, Journal entry) {
    copy.save(lp, entry);
  }

  @Override
  void undo(Lp<?> lp, long entry, History history, boolean completed) {
    copy.restore(lp, history.journal, History.state(entry));
  }
}
