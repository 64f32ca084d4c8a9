package io.gtw.internal.kernel;

import io.gtw.internal.memory.Instant;
import io.gtw.internal.pool.Ledger;

/** A worker in the checked mode. Other runs never load it, and pay nothing for it. */
class CheckedWorker extends Worker {
  private final Ledger ledger;

  CheckedWorker(Executive executive, int id) {
    super(executive, id);
    ledger = (Ledger) executive.strategy;
  }

  @Override
  void cancel() {
    cancels.forEach(event -> ledger.requireLive(event, "a cancellation of a free buffer"));
    super.cancel();
    Instant earliest = dispatcher.earliest();
    if (gvt.value().isAfter(earliest)) {
      throw Ledger.fault("GVT %s is above a live event at %s".formatted(gvt.value(), earliest));
    }
  }

  /** At the end, every buffer in use must hold a pending event. */
  static void requireNoLeaks(Executive executive) {
    Ledger ledger = (Ledger) executive.strategy;
    int pending = 0;
    for (Worker worker : executive.workers) {
      worker.retractions.sweep();
      pending += worker.pending.size();
      worker.pending.forEach(
          event -> ledger.requireLive(event, "a pending event is in a free buffer"));
    }
    if (ledger.liveBuffers() != pending) {
      throw Ledger.fault((ledger.liveBuffers() - pending) + " buffers have leaked");
    }
  }

  /** Makes sure of each buffer before its event runs. */
  static final class CheckedDispatcher extends Dispatcher {
    CheckedDispatcher(Worker worker) {
      super(worker);
    }

    @Override
    void execute(Lp<?> lp, long event, double time, boolean safe, int flags) {
      ((Ledger) worker.executive.strategy).requireLive(event, "an event ran from a free buffer");
      super.execute(lp, event, time, safe, flags);
    }
  }
}
