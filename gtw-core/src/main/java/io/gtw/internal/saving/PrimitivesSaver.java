package io.gtw.internal.saving;

import io.gtw.internal.kernel.History;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Saver;
import io.gtw.internal.state.Journal;
import io.gtw.internal.state.ObjectCopy;
import io.gtw.internal.state.Shape;

/** Copies, before each event, an LP whose state is primitive fields, and at most what is logged. */
final class PrimitivesSaver extends Saver {
  private final Shape shape;

  PrimitivesSaver(Shape shape, boolean logsWrites) {
    super(logsWrites);
    this.shape = shape;
  }

  @Override
  public void save(Lp<?> lp, long event, Journal entry) {
    ObjectCopy.savePrimitives(lp, shape, entry);
  }

  @Override
  public void undo(Lp<?> lp, long entry, History history, boolean completed) {
    ObjectCopy.restorePrimitives(lp, shape, history.journal, History.state(entry));
  }
}
