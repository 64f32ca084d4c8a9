package io.gtw;

import io.gtw.internal.base.Counts;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.RollbackCauses;
import io.gtw.internal.run.Outcome;
import io.gtw.internal.run.Workers;
import io.gtw.internal.worker.SharedState;
import io.gtw.internal.worker.Worker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers a run's {@link Diagnostics}, on the thread that started it. */
final class DiagnosticsLog {
  private static final int MOST_SAMPLES = 512;
  private static final int MOST_CULPRITS = 20;

  final List<Diagnostics.Sample> timeline = new ArrayList<>();
  private long offered;
  private long stride = 1;

  /**
   * When the timeline is full, it keeps every other sample, and takes half as many from then on.
   */
  void offer(Diagnostics.Sample sample) {
    if (offered++ % stride != 0) {
      return;
    }
    timeline.add(sample);
    if (timeline.size() == MOST_SAMPLES) {
      for (int i = 0; i < MOST_SAMPLES / 2; i++) {
        timeline.set(i, timeline.get(2 * i));
      }
      timeline.subList(MOST_SAMPLES / 2, MOST_SAMPLES).clear();
      stride *= 2;
    }
  }

  /** Must come before the LPs are finished. */
  Diagnostics close(SharedState shared, Workers workers, Outcome outcome) {
    int[] lps = workers.lpCounts(shared.population.originals);
    List<Diagnostics.Worker> rows = new ArrayList<>();
    List<Diagnostics.Pair> pairs = new ArrayList<>();
    RollbackCauses causes = new RollbackCauses();
    for (Worker worker : workers) {
      long committed = worker.counts.committed() - worker.counts.inherited;
      double seconds = worker.meter.activeNanos / 1e9;
      double idle = worker.meter.idleNanos / 1e9;
      long undone = worker.counts.rolledBack;
      rows.add(new Diagnostics.Worker(lps[worker.id], committed, undone, seconds, idle));
      addPairs(workers, worker, committed, pairs);
      causes.addAll(worker.rollback.causes);
    }
    Counts all = outcome.counts();
    double lastSample = timeline.isEmpty() ? 0 : timeline.get(timeline.size() - 1).seconds();
    double end = Math.max(outcome.seconds(), lastSample);
    long bytes = shared.budget.held();
    timeline.add(
        new Diagnostics.Sample(end, outcome.time(), all.committed(), all.rolledBack, bytes));
    return new Diagnostics(
        List.copyOf(timeline),
        List.copyOf(rows),
        List.copyOf(pairs),
        causes.worst(MOST_CULPRITS).stream().map(cause -> culpritOf(cause, workers)).toList(),
        shared.placement.migrations,
        all.shortages,
        shared.budget.cap());
  }

  /** What a worker sent to itself is not counted, but is the rest of what it handled. */
  private static void addPairs(
      Workers workers, Worker receiver, long committed, List<Diagnostics.Pair> pairs) {
    long[] received = receiver.inbox.received.clone();
    received[receiver.id] = Math.max(0, committed - Arrays.stream(received).sum());
    for (Worker sender : workers) {
      long free = sender.pools.freeBuffers(receiver.id);
      if (received[sender.id] > 0 || free > 0) {
        pairs.add(new Diagnostics.Pair(sender.id, receiver.id, received[sender.id], free));
      }
    }
  }

  private static Diagnostics.Culprit culpritOf(RollbackCauses.Entry cause, Workers workers) {
    Lp<?> lp = workers.of(cause.lp()).directory.living(cause.lp());
    String type = lp == null ? "" : lp.getClass().getSimpleName();
    return new Diagnostics.Culprit(cause.lp(), type, cause.rollbacks(), cause.events());
  }
}
