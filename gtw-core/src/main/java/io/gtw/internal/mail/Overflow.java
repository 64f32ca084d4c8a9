package io.gtw.internal.mail;

import io.gtw.internal.base.Fatal;
import io.gtw.internal.base.Ids;
import io.gtw.internal.base.Sizes;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Scratch;
import io.gtw.internal.sync.Signals;
import java.util.ArrayList;
import java.util.List;

/**
 * The sends of a safe event that found no buffer. Such an event cannot be aborted, so they wait on
 * the heap, and the worker goes no further until a barrier has made room for them.
 */
public final class Overflow {
  private final Budget budget;
  private final Signals signals;
  private final List<long[]> events = new ArrayList<>();
  private long bytes;

  public Overflow(Budget budget, Signals signals) {
    this.budget = budget;
    this.signals = signals;
  }

  public boolean isEmpty() {
    return events.isEmpty();
  }

  /** Ends the run if they could no longer all fit under the cap. */
  public void add(long event) {
    long[] copy = Scratch.copyOf(event);
    if (events.isEmpty()) {
      signals.requestRepack();
    }
    events.add(copy);
    bytes += (long) Long.BYTES * copy.length;
    if (bytes > budget.cap()) {
      throw new Fatal(
          "the model does not fit in --memory %s: %s sends more than that in one event. It needs at least %s"
              .formatted(
                  Sizes.of(budget.cap()),
                  Ids.describe(Event.sender(event)),
                  Sizes.of(budget.held() + bytes)));
    }
  }

  public List<long[]> takeAll() {
    List<long[]> taken = new ArrayList<>(events);
    events.clear();
    bytes = 0;
    return taken;
  }
}
