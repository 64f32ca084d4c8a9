package io.gtw.internal.kernel;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.Misuse;
import io.gtw.internal.commit.Effect;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.StateValidator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Holds created LPs until their start commits, since a buffer cannot refer to an object; the
 * messages carry a ticket. Any thread may call it, and the map publishes each LP safely.
 */
public final class CreatedLps {
  /**
   * An LP, with about the bytes that a copy of it takes.
   *
   * @param handedOver the instant that GVT must reach before the LP may run
   */
  public record Child(Lp<?> lp, long bytes, Instant handedOver) {}

  private final Map<Long, Child> waiting = new ConcurrentHashMap<>();
  private final AtomicLong tickets = new AtomicLong();

  long add(Lp<?> creator, Lp<?> child, double birth, Context context) {
    if (!Lps.isUnused(child)) {
      throw new Misuse("create() needs an LP made anew, in this event");
    }
    Savers savers = context.savers();
    CurrentEvent current = context.current();
    StateValidator validator = new StateValidator();
    Instant handedOver = new Instant(0, Instant.START_STEP);
    if (Shape.of(child.getClass()).hasParts()) {
      // Its parts may have been the creator's, whose undo or coasting would still write to them.
      if (!savers.isNeverSaved(creator)) {
        validator.admit(creator, "the creator");
      }
      handedOver.set(current.now, current.step() + 1);
      creator.saver.forgetPast();
    }
    long bytes = savers.isNeverSaved(child) ? 0 : validator.admit(child, "the new LP");
    if (current.made != null || creator.statistics != null) {
      LooseStatistics.handOver(creator, child, birth, current, context.population().client);
    }
    LooseStatistics.enlist(child);
    Child entry = new Child(child, bytes, handedOver);
    long ticket = tickets.incrementAndGet();
    current.onUndo(() -> waiting.remove(ticket));
    // Any position will do that marks it as taken; its start clears this.
    child.lastEntry = Long.MIN_VALUE;
    waiting.put(ticket, entry);
    return ticket;
  }

  /** Takes an LP that was waiting when the run was saved. */
  public long restore(Lp<?> child, Savers savers) {
    long bytes = savers.isNeverSaved(child) ? 0 : new StateValidator().admit(child, "the new LP");
    LooseStatistics.enlist(child);
    long ticket = tickets.incrementAndGet();
    child.lastEntry = Long.MIN_VALUE;
    waiting.put(ticket, new Child(child, bytes, new Instant(0, Instant.START_STEP)));
    return ticket;
  }

  public @Nullable Child get(long ticket) {
    return waiting.get(ticket);
  }

  void removeOnCommit(long ticket, Context context) {
    context.effects().add(Effect.onCommit(context.current().key(), () -> waiting.remove(ticket)));
  }
}
