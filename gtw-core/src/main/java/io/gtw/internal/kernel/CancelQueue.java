package io.gtw.internal.kernel;

import io.gtw.internal.memory.LongStack;
import java.util.function.LongConsumer;

/**
 * The addresses of this worker's events that must be cancelled. A cascade adds to it as it is
 * worked off, so no rollback recurses.
 */
final class CancelQueue {
  private final LongStack events = new LongStack();

  void add(long event) {
    events.push(event);
  }

  boolean isEmpty() {
    return events.isEmpty();
  }

  long remove() {
    return events.pop();
  }

  void forEach(LongConsumer action) {
    for (int i = 0; i < events.size(); i++) {
      action.accept(events.get(i));
    }
  }
}
