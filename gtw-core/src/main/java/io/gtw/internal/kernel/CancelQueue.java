package io.gtw.internal.kernel;

import io.gtw.internal.memory.LongStack;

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
}
