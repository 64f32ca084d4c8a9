package io.gtw.internal.kernel;

import java.util.Arrays;

/** Goes through the workers of a run that has ended, for its {@link Accounts}. */
public final class Reckoning {
  private static final int CULPRITS = 20;

  private Reckoning() {}

  /** Must come before the LPs are finished. */
  public static void render(Executive executive, Accounts accounts) {
    int[] lps = new int[executive.workers.length];
    for (int id = 0; id < executive.lps.length; id++) {
      lps[executive.owners[id]] += executive.lps[id] == null ? 0 : 1;
    }
    Blame blame = new Blame();
    for (Worker worker : executive.workers) {
      Counts counts = worker.counts;
      long created = worker.directory.others().stream().filter(Reckoning::isModels).count();
      long committed = counts.committed() - counts.inherited;
      accounts.worker(
          lps[worker.id] + (int) created,
          committed,
          counts.rolledBack,
          worker.meter.activeNanos / 1e9,
          worker.meter.idleNanos / 1e9);
      renderPairs(worker, committed, accounts);
      if (worker.rollback.blame != null) {
        blame.addAll(worker.rollback.blame);
      }
    }
    for (Blame.Entry entry : blame.worst(CULPRITS)) {
      Lp<?> lp = executive.workerOf(entry.lp).directory.living(entry.lp);
      String type = lp == null ? "" : lp.getClass().getSimpleName();
      accounts.culprit(entry.lp, type, entry.rollbacks, entry.events);
    }
    accounts.totals(
        executive.migrations,
        executive.counts().shortages,
        executive.budget.held(),
        executive.budget.cap());
  }

  /** What a worker sent to itself is not counted, but is the rest of what it handled. */
  private static void renderPairs(Worker receiver, long committed, Accounts accounts) {
    long[] received = receiver.inbox.received.clone();
    received[receiver.id] = Math.max(0, committed - Arrays.stream(received).sum());
    for (Worker sender : receiver.executive.workers) {
      long free = sender.pools.freeBuffers(receiver.id);
      if (received[sender.id] > 0 || free > 0) {
        accounts.pair(sender.id, receiver.id, received[sender.id], free);
      }
    }
  }

  private static boolean isModels(Lp<?> lp) {
    return lp.id >= 0 && !(lp instanceof Ghost);
  }
}
