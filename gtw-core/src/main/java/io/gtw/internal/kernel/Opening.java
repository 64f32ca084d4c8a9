package io.gtw.internal.kernel;

import io.gtw.internal.memory.Instant;
import io.gtw.internal.pool.Ledger;
import io.gtw.internal.state.Refusal;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.StateValidator;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The first intermission: starts the LPs in order of id, or restores them, and chooses how each
 * will be saved.
 */
final class Opening {
  private final Executive executive;

  Opening(Executive executive) {
    this.executive = executive;
  }

  void run() {
    Image image = executive.image;
    executive.image = null;
    if (image == null) {
      startLps();
      return;
    }
    Restoration restoration = new Restoration(executive, image);
    List<Lp<?>> lps = restoration.restoreLps();
    lps.forEach(this::chooseConduct);
    lps.forEach(LooseStatistics::enlist);
    // LPs may have picked up the same shared data by now, so each is audited by itself.
    chooseSavers(lps, StateValidator::new);
    restoration.restoreEvents();
    Counts counts = executive.workers[0].counts;
    counts.inherited = image.committedEvents();
    counts.processed = image.committedEvents();
  }

  private void startLps() {
    int count = executive.lps.length;
    Lp<?>[] lps = new Lp<?>[count];
    for (int id = 0; id < count; id++) {
      lps[id] = Objects.requireNonNull(executive.lps[id]);
      if (lps[id].context != null || lps[id].lastEntry != Lp.NO_ENTRY) {
        throw fatal("the factory gave LP " + id + " an object that it had given before");
      }
      executive.workerOf(id).directory.enrol(lps[id], id);
      chooseConduct(lps[id]);
      LooseStatistics.enlist(lps[id]);
    }
    Repack repack = new Repack(executive);
    for (Lp<?> lp : lps) {
      if (!start(lp)) {
        return;
      }
      if (!executive.workerOf(lp.id).overflow.isEmpty()) {
        executive.intermission.rewind();
        repack.runOrCount();
      }
    }
    repack.failIfShort(0);
    StateValidator audit = new StateValidator();
    chooseSavers(Arrays.asList(lps), () -> audit);
  }

  private void chooseConduct(Lp<?> lp) {
    if (executive.settings.protocol() == Protocol.MIXED) {
      Conduct conduct = executive.chosenConducts.get(lp.id);
      if (conduct == null && lp.id < Ids.FIRST_CREATED) {
        conduct = executive.client.conductOf(lp.id);
      }
      lp.conduct = Conduct.OPTIMISTIC.equals(conduct) ? null : conduct;
      executive.workerOf(lp.id).counts.choices += lp.conduct == null ? 0 : 1;
    }
  }

  private boolean start(Lp<?> lp) {
    Worker worker = executive.workerOf(lp.id);
    worker.context.enter();
    try {
      worker.context.start(lp);
      return true;
    } catch (Fatal | Ledger.Breach e) {
      throw e;
    } catch (Throwable thrown) {
      worker.effects.fail(worker.context.key(), Failure.of(lp, 0, thrown), "");
      for (Worker each : executive.workers) {
        each.horizon.fail(0, Instant.START_STEP);
      }
      return false;
    } finally {
      worker.context.leave();
    }
  }

  private void chooseSavers(List<Lp<?>> lps, Supplier<StateValidator> audits) {
    long lastField = Long.MAX_VALUE;
    for (Lp<?> lp : lps) {
      Shape shape = Shape.of(lp.getClass());
      lastField = Math.min(lastField, shape.lastOffset());
      try {
        Savers savers = executive.workerOf(lp.id).savers;
        boolean plain = shape.isPrimitivesOnly() || savers.isNeverSaved(lp);
        savers.equip(lp, plain ? shape.bytesOf(lp) : audits.get().admit(lp, "LP " + lp.id));
      } catch (Refusal e) {
        throw fatal(String.valueOf(e.getMessage()));
      }
    }
    for (Worker worker : executive.workers) {
      worker.directory.lastField = lastField;
    }
    executive.client.started(lps);
  }

  private static Fatal fatal(String message) {
    return new Fatal(new Failure(message, null));
  }
}
