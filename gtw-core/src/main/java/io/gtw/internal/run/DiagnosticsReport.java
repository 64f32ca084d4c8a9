package io.gtw.internal.run;

import io.gtw.internal.base.Counts;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.kernel.RollbackCauses;
import io.gtw.internal.worker.SharedState;
import io.gtw.internal.worker.Worker;
import java.util.Arrays;

/** Goes through the workers of a run that has ended, for its {@link DiagnosticsSink}. */
public final class DiagnosticsReport {
  private static final int CULPRITS = 20;

  private DiagnosticsReport() {}

  /** Must come before the LPs are finished. */
  public static void render(SharedState shared, Workers workers, DiagnosticsSink sink) {
    int[] lps = new int[workers.count()];
    for (int id = 0; id < shared.population.originals.length; id++) {
      lps[shared.placement.owners[id]] += shared.population.originals[id] == null ? 0 : 1;
    }
    RollbackCauses causes = new RollbackCauses();
    for (Worker worker : workers) {
      Counts counts = worker.counts;
      long created = worker.directory.others().stream().filter(Lps::isModels).count();
      long committed = counts.committed() - counts.inherited;
      sink.worker(
          lps[worker.id] + (int) created,
          committed,
          counts.rolledBack,
          worker.meter.activeNanos / 1e9,
          worker.meter.idleNanos / 1e9);
      renderPairs(workers, worker, committed, sink);
      if (worker.rollback.causes != null) {
        causes.addAll(worker.rollback.causes);
      }
    }
    for (RollbackCauses.Entry entry : causes.worst(CULPRITS)) {
      Lp<?> lp = workers.of(entry.lp()).directory.living(entry.lp());
      String type = lp == null ? "" : lp.getClass().getSimpleName();
      sink.culprit(entry.lp(), type, entry.rollbacks(), entry.events());
    }
  }

  /** What a worker sent to itself is not counted, but is the rest of what it handled. */
  private static void renderPairs(
      Workers workers, Worker receiver, long committed, DiagnosticsSink sink) {
    long[] received = receiver.inbox.received.clone();
    received[receiver.id] = Math.max(0, committed - Arrays.stream(received).sum());
    for (Worker sender : workers) {
      long free = sender.pools.freeBuffers(receiver.id);
      if (received[sender.id] > 0 || free > 0) {
        sink.pair(sender.id, receiver.id, received[sender.id], free);
      }
    }
  }
}
