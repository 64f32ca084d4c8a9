package io.gtw.internal.worker;

import io.gtw.internal.kernel.EventProcessor;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.pool.CheckedStrategy;

/** A worker in the checked mode. Other runs never load it, and pay nothing for it. */
public class CheckedWorker extends Worker {
  private final CheckedStrategy strategy;

  public CheckedWorker(SharedState shared, int id) {
    super(shared, id);
    strategy = (CheckedStrategy) shared.strategy;
  }

  @Override
  protected void cancel() {
    cancels.forEach(event -> strategy.requireLive(event, "a cancellation of a free buffer"));
    super.cancel();
    Instant earliest = dispatcher.earliest();
    if (gvt.value().isAfter(earliest)) {
      throw new CheckedStrategy.Breach(
          "GVT %s is above a live event at %s".formatted(gvt.value(), earliest));
    }
  }

  /** At the end, every buffer in use must hold a pending event. */
  public static void requireNoLeaks(SharedState shared, Iterable<Worker> workers) {
    CheckedStrategy strategy = (CheckedStrategy) shared.strategy;
    int pending = 0;
    for (Worker worker : workers) {
      worker.retractions.sweep();
      pending += worker.pending.size();
      worker.pending.forEach(
          event -> strategy.requireLive(event, "a pending event is in a free buffer"));
    }
    if (strategy.liveBuffers() != pending) {
      throw new CheckedStrategy.Breach((strategy.liveBuffers() - pending) + " buffers have leaked");
    }
  }

  /** Makes sure of each buffer before its event runs. */
  static EventProcessor checking(EventProcessor plain, CheckedStrategy strategy) {
    return new EventProcessor(plain) {
      @Override
      protected void execute(Lp<?> lp, long event, double time, boolean safe, int flags) {
        strategy.requireLive(event, "an event ran from a free buffer");
        super.execute(lp, event, time, safe, flags);
      }
    };
  }
}
