package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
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

  /** Ends the run if they could no longer all fit under the cap. */
  void add(long event) {
    long[] copy = Scratch.copyOf(event);
    if (events.isEmpty()) {
      executive.intermission.requestRepack();
    }
    events.add(copy);
    bytes += (long) Long.BYTES * copy.length;
    if (bytes > executive.budget.cap()) {
      throw new Fatal(
          new Failure(
              "the model does not fit in --memory %s: %s sends more than that in one event. It needs at least %s"
                  .formatted(
                      Sizes.of(executive.budget.cap()),
                      Ids.describe(Event.sender(event)),
                      Sizes.of(executive.budget.held() + bytes)),
              null));
    }
  }

  List<long[]> takeAll() {
    List<long[]> taken = new ArrayList<>(events);
    events.clear();
    bytes = 0;
    return taken;
  }
}
