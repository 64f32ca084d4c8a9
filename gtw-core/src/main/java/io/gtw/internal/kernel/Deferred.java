package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.LongStack;
import io.gtw.internal.queue.EventQueue;

/**
 * Events that their LPs will not run yet, set aside so that bolder LPs can go on. They return to
 * the queue whenever more may have become safe.
 */
final class Deferred {
  /** Each return costs a pass over them, so beyond this many the worker waits instead. */
  private static final int MOST = 256;

  final Instant earliest = Instant.never();
  private final EventQueue pending;
  private final LongStack events = new LongStack();

  Deferred(EventQueue pending) {
    this.pending = pending;
  }

  /** Sets the first pending event aside, unless there is no room. */
  boolean takeFirst(double time, long event) {
    if (events.size() == MOST) {
      return false;
    }
    pending.removeFirst();
    events.push(event);
    earliest.lowerTo(time, Event.step(event));
    return true;
  }

  void putBack() {
    while (!events.isEmpty()) {
      long event = events.pop();
      pending.add(Event.time(event), event);
    }
    earliest.set(Instant.NEVER, 0);
  }
}
