package io.gtw.internal.run;

import io.gtw.internal.base.Counts;
import io.gtw.internal.base.Failure;
import io.gtw.internal.base.Fatal;
import io.gtw.internal.base.Ids;
import io.gtw.internal.base.Protocol;
import io.gtw.internal.kernel.LooseStatistics;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.kernel.RunImage;
import io.gtw.internal.kernel.Savers;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.policy.SyncPolicy;
import io.gtw.internal.pool.CheckedStrategy;
import io.gtw.internal.state.Refusal;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.StateValidator;
import io.gtw.internal.worker.SharedState;
import io.gtw.internal.worker.Worker;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * At the first barrier, starts the LPs in order of id, or restores them, and chooses how each will
 * be saved.
 */
record Startup(SharedState shared, Workers workers, Client client) {
  void restore(RunImage saved) {
    ImageRestore restoration = new ImageRestore(shared, workers, saved);
    List<Lp<?>> lps = restoration.restoreLps();
    lps.forEach(this::choosePolicy);
    lps.forEach(LooseStatistics::enlist);
    // LPs may have picked up the same shared data by now, so each is validated by itself.
    chooseSavers(lps, StateValidator::new);
    restoration.restoreEvents();
    Counts counts = workers.get(0).counts;
    counts.inherited = saved.committedEvents();
    counts.processed = saved.committedEvents();
  }

  /** Takes the way to commit all that has run so far. */
  void startLps(Runnable rewind) {
    Lp<?>[] lps = new Lp<?>[shared.population.originals.length];
    for (int id = 0; id < lps.length; id++) {
      lps[id] = Objects.requireNonNull(shared.population.originals[id]);
      if (!Lps.isUnused(lps[id])) {
        throw new Fatal("the factory gave LP " + id + " an object that it had given before");
      }
      workers.of(id).directory.enrol(lps[id], id);
      choosePolicy(lps[id]);
      LooseStatistics.enlist(lps[id]);
    }
    Repack repack = new Repack(shared, workers);
    for (Lp<?> lp : lps) {
      if (!start(lp)) {
        return;
      }
      if (!workers.of(Lps.id(lp)).overflow.isEmpty()) {
        rewind.run();
        repack.runOrCount();
      }
    }
    repack.failIfShort(0);
    StateValidator validator = new StateValidator();
    chooseSavers(Arrays.asList(lps), () -> validator);
  }

  private void choosePolicy(Lp<?> lp) {
    if (shared.settings.protocol() == Protocol.MIXED) {
      SyncPolicy policy = shared.population.chosenPolicies.get(Lps.id(lp));
      if (policy == null && Lps.id(lp) < Ids.FIRST_CREATED) {
        policy = client.policyOf(Lps.id(lp));
      }
      if (policy != null && !policy.equals(SyncPolicy.OPTIMISTIC)) {
        Lps.setPolicy(lp, policy);
        workers.of(Lps.id(lp)).counts.choices++;
      }
    }
  }

  private boolean start(Lp<?> lp) {
    Worker worker = workers.of(Lps.id(lp));
    worker.invoker.enter();
    try {
      worker.invoker.start(lp);
      return true;
    } catch (Fatal | CheckedStrategy.Breach e) {
      throw e;
    } catch (Throwable thrown) {
      worker.effects.fail(worker.current.key(), Failure.of(Lps.describe(lp), 0, thrown), "");
      for (Worker each : workers) {
        each.horizon.fail(0, Instant.START_STEP);
      }
      return false;
    } finally {
      worker.invoker.leave();
    }
  }

  private void chooseSavers(List<Lp<?>> lps, Supplier<StateValidator> validators) {
    long lastField = Long.MAX_VALUE;
    for (Lp<?> lp : lps) {
      Shape shape = Shape.of(lp.getClass());
      lastField = Math.min(lastField, shape.lastOffset());
      try {
        Savers savers = workers.of(Lps.id(lp)).savers;
        boolean plain = shape.isPrimitivesOnly() || savers.isNeverSaved(lp);
        savers.equip(
            lp, plain ? shape.bytesOf(lp) : validators.get().admit(lp, "LP " + Lps.id(lp)));
      } catch (Refusal e) {
        throw new Fatal(String.valueOf(e.getMessage()));
      }
    }
    for (Worker worker : workers) {
      worker.directory.lastField = lastField;
    }
    client.started(lps);
  }
}
