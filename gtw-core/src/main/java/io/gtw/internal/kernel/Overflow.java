package io.gtw.internal.kernel;

import io.gtw.internal.memory.Scratch;
import java.util.ArrayList;
import java.util.List;

/**
 * The sends of a safe event that found no buffer. Such an event cannot be aborted, so they wait on
 * the heap, and the worker goes no further until an intermission has made room for them.
 */
final class Overflow {
  private final Executive executive;
  private final List<long[]> events = new ArrayList<>();
  private long bytes;

  Overflow(Worker worker) {
    executive = worker.executive;
  }

  boolean isEmpty() {
    return events.isEmpty();
  }

  /** Says whether they could all still fit under the cap. */
  boolean add(long event) {
    long[] copy = Scratch.copyOf(event);
    if (events.isEmpty()) {
      executive.requestRepack();
    }
    events.add(copy);
    bytes += (long) Long.BYTES * copy.length;
    return bytes <= executive.budget.cap();
  }

  List<long[]> takeAll() {
    List<long[]> taken = new ArrayList<>(events);
    events.clear();
    bytes = 0;
    return taken;
  }
}
