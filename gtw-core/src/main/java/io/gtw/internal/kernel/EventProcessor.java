package io.gtw.internal.kernel;

import io.gtw.internal.base.Counts;
import io.gtw.internal.gvt.Horizon;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Exhausted;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.queue.EventQueue;

/**
 * Processes one event. A safe event, which nothing can precede any more, runs for good and leaves
 * no history; in a sequential run every event is safe. Any other is saved first.
 */
public class EventProcessor {
  protected final EventQueue pending;
  protected final History history;
  protected final Horizon horizon;
  protected final Rollback rollback;
  final BufferPools pools;
  private final Directory directory;
  private final Invoker invoker;
  private final HandlerFailures failures;
  private final Counts counts;

  /** The time of the latest safe event that was the model's. */
  public double lastSafeTime;

  public EventProcessor(
      EventQueue pending,
      History history,
      Horizon horizon,
      Rollback rollback,
      Directory directory,
      Invoker invoker,
      HandlerFailures failures,
      BufferPools pools,
      Counts counts) {
    this.pending = pending;
    this.history = history;
    this.horizon = horizon;
    this.rollback = rollback;
    this.directory = directory;
    this.invoker = invoker;
    this.failures = failures;
    this.pools = pools;
    this.counts = counts;
  }

  /** For a subclass that watches each event, and takes the place of a plain processor. */
  protected EventProcessor(EventProcessor plain) {
    this(
        plain.pending,
        plain.history,
        plain.horizon,
        plain.rollback,
        plain.directory,
        plain.invoker,
        plain.failures,
        plain.pools,
        plain.counts);
  }

  /** Runs an event that has left the queue. The flags are those of a {@link History} entry. */
  protected void execute(Lp<?> lp, long event, double time, boolean safe, int flags) {
    if (safe) {
      runForGood(lp, event, time, flags);
    } else {
      speculate(lp, event, time, flags);
    }
  }

  private void runForGood(Lp<?> lp, long event, double time, int flags) {
    if ((flags & History.SAVED) != 0) {
      lp.saver.skip(lp, event);
    }
    if ((flags & History.COUNTED) != 0) {
      counts.processed++;
      lastSafeTime = time;
    }
    horizon.lastSafe.set(time, Event.step(event));
    lp.lastEntry = Lp.NO_ENTRY;
    try {
      invoker.handle(lp, event, time, false);
    } catch (Throwable thrown) {
      failures.fail(lp, event, thrown);
    }
    pools.free(event);
  }

  /** Says whether the event ran to its end. If not, it has been undone. */
  protected final boolean speculate(Lp<?> lp, long event, double time, int flags) {
    try {
      history.open(lp, event, time, flags);
    } catch (RuntimeException | Exhausted | OutOfMemoryError unsaved) {
      putBack(lp, event, time, flags);
      failures.holdBack(event, unsaved);
      return false;
    }
    counts.processed += flags & History.COUNTED;
    try {
      invoker.handle(lp, event, time, true);
    } catch (Throwable thrown) {
      history.close();
      failures.holdBack(event, thrown);
      rollback.abort(lp.id, false);
      return false;
    }
    history.close();
    return true;
  }

  private void putBack(Lp<?> lp, long event, double time, int flags) {
    pending.add(time, event);
    if ((flags & History.FIRST) != 0) {
      directory.remove(lp.id);
    }
  }

  /** Called at the end of the run. */
  public void conclude() {}
}
