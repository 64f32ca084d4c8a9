package io.gtw.internal.gvt;

import io.gtw.internal.base.Counts;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.LongStack;
import io.gtw.internal.queue.EventQueue;

/**
 * Events that their LPs will not run yet, set aside so that bolder LPs can go on. They return to
 * the queue whenever more may have become safe. Each return costs a pass over them, so there is
 * only as much room as the events that went ahead last time have paid for.
 */
public final class DeferredEvents {
  private static final int LEAST_ROOM = 2;
  private static final int MOST_ROOM = 256;

  public final Instant earliest = Instant.never();
  private final EventQueue pending;
  private final Counts counts;
  private final LongStack events = new LongStack();
  private int room = MOST_ROOM;
  private long processedBefore;

  public DeferredEvents(EventQueue pending, Counts counts) {
    this.pending = pending;
    this.counts = counts;
  }

  /** Sets the first pending event aside, unless there is no room. */
  public boolean takeFirst(double time, long event) {
    if (events.size() == room) {
      return false;
    }
    if (events.isEmpty()) {
      processedBefore = counts.processed;
    }
    pending.removeFirst();
    events.push(event);
    earliest.lowerTo(time, Event.step(event));
    return true;
  }

  /** The time of the earliest event that is pending or set aside. */
  public double earliestToRun() {
    return Math.min(pending.firstTime(), earliest.time());
  }

  public void putBack() {
    if (events.isEmpty()) {
      return;
    }
    room = (int) Math.min(MOST_ROOM, LEAST_ROOM + counts.processed - processedBefore);
    while (!events.isEmpty()) {
      long event = events.pop();
      pending.add(Event.time(event), event);
    }
    earliest.set(Instant.NEVER, 0);
  }
}
