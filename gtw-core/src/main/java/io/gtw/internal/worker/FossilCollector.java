package io.gtw.internal.worker;

import io.gtw.internal.commit.Effects;
import io.gtw.internal.gvt.GvtReporter;
import io.gtw.internal.kernel.DeadLetters;
import io.gtw.internal.kernel.Directory;
import io.gtw.internal.kernel.History;
import io.gtw.internal.service.Retractions;

/** Frees what one worker no longer needs: history that GVT has passed, and dead events and LPs. */
record FossilCollector(
    GvtReporter gvt,
    History history,
    Effects effects,
    Directory directory,
    Retractions retractions,
    DeadLetters deadLetters) {
  /** Called when GVT has advanced. */
  void collect() {
    history.collectFossils(gvt.value());
    if (effects.advance()) {
      directory.tidy();
    }
  }

  /** Called between batches. */
  void sweep() {
    retractions.sweepIfLittered();
    deadLetters.sweepIfGrown();
    directory.tidyIfCluttered();
  }
}
