package io.gtw.internal.kernel;

import io.gtw.internal.digest.ReachableState;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.state.Measurement;
import io.gtw.internal.state.Shape;
import io.gtw.internal.state.StateValidator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Holds created LPs until their start commits, since a buffer cannot refer to an object; the
 * messages carry a ticket. Any thread may call it, and the map publishes each LP safely.
 */
final class Nursery {
  /**
   * An LP, with about the bytes that a copy of it takes.
   *
   * @param handedOver the instant that GVT must reach before the LP may run
   */
  record Child(Lp<?> lp, long bytes, Instant handedOver) {}

  private final Map<Long, Child> waiting = new ConcurrentHashMap<>();
  private final AtomicLong tickets = new AtomicLong();

  long add(Lp<?> creator, Lp<?> child, double birth, Context context) {
    if (child.context != null || child.lastEntry != Lp.NO_ENTRY) {
      throw new Misuse("create() needs an LP made anew, in this event");
    }
    Savers savers = context.worker.savers;
    StateValidator audit = new StateValidator();
    Instant handedOver = new Instant(0, Instant.START_STEP);
    if (Shape.of(child.getClass()).hasParts()) {
      // Its parts may have been the creator's, whose undo or coasting would still write to them.
      if (!savers.isNeverSaved(creator)) {
        audit.admit(creator, "the creator");
      }
      handedOver.set(context.now, context.step() + 1);
      creator.saver.forgetPast();
    }
    long bytes = savers.isNeverSaved(child) ? 0 : audit.admit(child, "the new LP");
    if (context.made != null || creator.statistics != null) {
      handOver(new ReachableState(child).statistics(), creator, birth, context);
    }
    LooseStatistics.enlist(child);
    Child entry = new Child(child, bytes, handedOver);
    long ticket = tickets.incrementAndGet();
    context.onUndo(() -> waiting.remove(ticket));
    // Any position will do that marks it as taken; its start clears this.
    child.lastEntry = Long.MIN_VALUE;
    waiting.put(ticket, entry);
    return ticket;
  }

  /** A new LP's statistics are no longer its creator's, and those made for it begin with it. */
  private static void handOver(
      List<Measurement> statistics, Lp<?> creator, double birth, Context context) {
    if (statistics.isEmpty()) {
      return;
    }
    Set<Measurement> older = LooseStatistics.setOf(statistics);
    List<Measurement> made = context.made == null ? List.of() : context.made;
    for (int i = made.size() - 1; i >= 0 && !older.isEmpty(); i--) {
      if (older.remove(made.get(i))) {
        context.worker.executive.client.beginAt(birth, made.remove(i));
      }
    }
    context.made = made.isEmpty() ? null : made;
    if (!older.isEmpty() && creator.statistics != null) {
      context.setStatistics(creator, creator.statistics.without(older));
    }
  }

  /** Takes an LP that was waiting when the run was saved. */
  long restore(Lp<?> child, Savers savers) {
    long bytes = savers.isNeverSaved(child) ? 0 : new StateValidator().admit(child, "the new LP");
    LooseStatistics.enlist(child);
    long ticket = tickets.incrementAndGet();
    child.lastEntry = Long.MIN_VALUE;
    waiting.put(ticket, new Child(child, bytes, new Instant(0, Instant.START_STEP)));
    return ticket;
  }

  @Nullable Child get(long ticket) {
    return waiting.get(ticket);
  }

  void dischargeOnCommit(long ticket, Context context) {
    context.worker.effects.add(
        new Effect.Chore(context.key(), () -> waiting.remove(ticket)), context);
  }
}
