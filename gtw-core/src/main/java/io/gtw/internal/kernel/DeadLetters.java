package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.policy.LazyCancellation;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.queue.EventQueue;
import io.gtw.internal.service.Retractions;

/**
 * Frees the messages that wait for deleted LPs, where no cancellation will look for them. An LP's
 * sends to itself, such as its timers, committed with its deletion. Those of others are known to be
 * final only at a barrier, and stay if they can still be retracted. The latest one is always kept:
 * the run then knows that an event is left, whenever the sweeps have come.
 */
public final class DeadLetters {
  private static final int LEAST_GROWTH = 256;

  private final Population population;
  private final BufferPools pools;
  private final Retractions retractions;
  private final LazyCancellation lazy;
  private final Directory directory;
  private final EventQueue pending;
  private int leastSinceSweep;
  private long burialsAtSweep;

  /** The latest that has been taken from the queue, or 0. */
  private long kept;

  public DeadLetters(
      Population population,
      Directory directory,
      EventQueue pending,
      BufferPools pools,
      Retractions retractions,
      LazyCancellation lazy) {
    this.population = population;
    this.directory = directory;
    this.pending = pending;
    this.pools = pools;
    this.retractions = retractions;
    this.lazy = lazy;
  }

  /** Called between batches. */
  public void sweepIfGrown() {
    if (directory.burials > burialsAtSweep) {
      leastSinceSweep = Math.min(leastSinceSweep, pending.size());
      // A send that stands after a lazy rollback has not committed.
      if (pending.size() > LEAST_GROWTH + 2 * leastSinceSweep && lazy.isEmpty()) {
        sweep(false);
      }
    }
  }

  /** Only when no history is left. */
  public void sweepAll() {
    if (population.mayHaveDeleted) {
      sweep(true);
    }
  }

  private void sweep(boolean settled) {
    burialsAtSweep = directory.burials;
    retractions.sweep();
    pending.removeIf(event -> isDead(event, settled) && take(event));
    putBack();
    leastSinceSweep = pending.size();
  }

  /** The time of the first event that is no dead letter. Only when no history is left. */
  public double firstOtherTime() {
    double time = retractions.firstLiveTime();
    while (time != Instant.NEVER && isDead(pending.first(), true)) {
      long event = pending.first();
      pending.removeFirst();
      take(event);
      time = retractions.firstLiveTime();
    }
    putBack();
    return time;
  }

  private boolean isDead(long event, boolean settled) {
    return (Event.sender(event) == Event.target(event)
            || (settled && !Event.is(event, Event.RETRACTABLE | Event.SERVICE)))
        && !Event.is(event, Event.CANCELLED | Event.DOUBTFUL)
        && directory.isGone(Event.target(event), settled);
  }

  /** Gives true, for the sake of {@code removeIf}. */
  private boolean take(long event) {
    boolean later = kept == 0 || Event.time(event) > Event.time(kept);
    long dropped = later ? kept : event;
    kept = later ? event : kept;
    if (dropped != 0) {
      pools.free(dropped);
    }
    return true;
  }

  private void putBack() {
    if (kept != 0) {
      pending.add(Event.time(kept), kept);
      kept = 0;
    }
  }
}
