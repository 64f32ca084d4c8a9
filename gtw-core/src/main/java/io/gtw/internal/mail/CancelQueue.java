package io.gtw.internal.mail;

import io.gtw.internal.memory.LongStack;
import java.util.function.LongConsumer;

/**
 * The addresses of this worker's events that must be cancelled. A cascade adds to it as it is
 * worked off, so no rollback recurses.
 */
public final class CancelQueue {
  private final LongStack events = new LongStack();
  private final int me;
  private final Outbox outbox;

  public CancelQueue(int me, Outbox outbox) {
    this.me = me;
    this.outbox = outbox;
  }

  /** Cancels an event that this worker sent, wherever it is. Takes the instant of its cause. */
  public void cancel(int owner, long event, double causeTime, int causeStep) {
    if (owner == me) {
      add(event);
    } else {
      outbox.cancel(owner, event, causeTime, causeStep);
    }
  }

  void add(long event) {
    events.push(event);
  }

  /** Gives 0 if it is empty. */
  public long poll() {
    return events.isEmpty() ? 0 : events.pop();
  }

  public void forEach(LongConsumer action) {
    for (int i = 0; i < events.size(); i++) {
      action.accept(events.get(i));
    }
  }
}
