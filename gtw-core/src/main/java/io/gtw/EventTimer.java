package io.gtw;

import io.gtw.internal.kernel.Services;
import org.jspecify.annotations.Nullable;

/** A message from an LP to itself that can be put off or called off. It is part of the state. */
public final class EventTimer {
  @Shared private final LogicalProcess<?> owner;
  private @Nullable EventHandle pending;

  EventTimer(LogicalProcess<?> owner) {
    this.owner = owner;
  }

  /** Delivers a message to the LP after a delay, in place of any that this timer was set for. */
  public void set(double delay, Object message) {
    cancel();
    pending = owner.schedule(owner.id(), delay, message);
  }

  /** Calls off the message, if the timer is set. */
  public void cancel() {
    if (pending != null) {
      owner.retract(pending);
      pending = null;
    }
  }

  /** Whether the timer's message is still to come. */
  public boolean isSet() {
    return pending != null && Services.isAhead(owner, pending.key());
  }
}
