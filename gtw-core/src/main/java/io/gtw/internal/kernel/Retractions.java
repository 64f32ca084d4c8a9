package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.queue.EventQueue;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The dead among a worker's pending events: cancelled by a rollback, or retracted by the model.
 * Both stay in the queue until they surface, or until there are so many that a sweep pays.
 *
 * <p>A retraction is an event of the retracted event's own LP, so Time Warp orders the two. It
 * leaves a mark under the event's key, and needs neither the event's address nor its arrival.
 */
final class Retractions {
  private static final int LEAST_LITTER = 256;

  private static final class Mark {
    final double time;
    final int step;

    /** Whether it is known, ahead of GVT, that the retraction cannot be undone. */
    boolean settled;

    /** The retracted event, if it has surfaced while the retraction might still be undone. */
    long parked;

    Mark(double time, int step) {
      this.time = time;
      this.step = step;
    }
  }

  private final EventQueue pending;
  private final BufferPools pools;
  private final Deferred deferred;
  private final Instant gvt;
  private final Map<EventKey, Mark> marks = new HashMap<>();

  private int cancelled;
  private int marksKept;

  Retractions(Worker worker) {
    pending = worker.pending;
    pools = worker.pools;
    deferred = worker.detours.deferred;
    gvt = worker.gvt.value();
  }

  void noteCancelled() {
    cancelled++;
  }

  /** Withdraws an event of the running LP, unless it is too late. */
  void retract(EventKey key, Context context) {
    if (key.time() == Instant.NEVER
        || key.compareTo(context.key()) <= 0
        || marks.containsKey(key)) {
      return;
    }
    Mark mark = new Mark(context.now, context.step());
    mark.settled = !context.speculative;
    if (context.speculative) {
      context.onUndo(() -> unpark(marks.remove(key)));
    }
    marks.put(key, mark);
  }

  /** Takes charge of an event that has surfaced, if it is dead. */
  boolean claim(long event) {
    if (Event.is(event, Event.CANCELLED)) {
      freeCancelled(event);
      return true;
    }
    EventKey key = EventKey.of(event);
    Mark mark = marks.get(key);
    if (mark == null) {
      return false;
    }
    if (mark.parked != 0) {
      // That one was cancelled, and its sender has sent this one in its place.
      freeCancelled(mark.parked);
    }
    mark.parked = event;
    if (mark.settled || isCommitted(mark)) {
      marks.remove(key);
      pools.free(event);
    }
    return true;
  }

  void sweepIfLittered() {
    if (litter() > LEAST_LITTER + pending.size() / 2) {
      sweep();
    }
  }

  /** Memory is short, so a smaller gain is worth the pass over the queue. */
  void sweepIfWorthwhile() {
    if (litter() > pending.size() / 16) {
      sweep();
    }
  }

  private int litter() {
    return cancelled + marks.size() - marksKept;
  }

  /** Frees every event that is dead for good. */
  void sweep() {
    if (cancelled == 0 && marks.isEmpty()) {
      return;
    }
    deferred.putBack();
    pending.removeIf(e -> Event.is(e, Event.CANCELLED | Event.RETRACTABLE) && claim(e));
    marks.values().removeIf(mark -> isCommitted(mark) && discard(mark));
    marksKept = marks.size();
  }

  /** Frees what a mark has parked. Gives true, for the sake of {@code removeIf}. */
  private boolean discard(Mark mark) {
    if (mark.parked != 0) {
      cancelled -= Event.is(mark.parked, Event.CANCELLED) ? 1 : 0;
      pools.free(mark.parked);
    }
    return true;
  }

  /** Then the retracted event has also arrived, if it ever will. */
  private boolean isCommitted(Mark mark) {
    return gvt.isAfter(mark.time, mark.step);
  }

  /** Settles every mark. Only in an intermission, when no history is left. */
  void commitAll() {
    marks.values().forEach(mark -> mark.settled = true);
    marks.values().removeIf(mark -> mark.parked != 0 && discard(mark));
  }

  private void unpark(@Nullable Mark mark) {
    if (mark != null && mark.parked != 0) {
      pending.add(Event.time(mark.parked), mark.parked);
    }
  }

  private void freeCancelled(long event) {
    cancelled--;
    pools.free(event);
  }
}
