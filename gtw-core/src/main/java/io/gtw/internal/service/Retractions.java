package io.gtw.internal.service;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.EventKey;
import io.gtw.internal.gvt.DeferredEvents;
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
public final class Retractions {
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

  private final CurrentEvent current;
  private final EventQueue pending;
  private final BufferPools pools;
  private final DeferredEvents deferred;
  private final Instant gvt;
  private final Map<EventKey, Mark> marks = new HashMap<>();
  private int cancelled;
  private int marksKept;

  public Retractions(
      CurrentEvent current,
      EventQueue pending,
      BufferPools pools,
      DeferredEvents deferred,
      Instant gvt) {
    this.current = current;
    this.pending = pending;
    this.pools = pools;
    this.deferred = deferred;
    this.gvt = gvt;
  }

  public void noteCancelled() {
    cancelled++;
  }

  /** Withdraws an event of the running LP, unless it is too late. */
  public void retract(EventKey key) {
    if (key.time() == Instant.NEVER
        || key.compareTo(current.key()) <= 0
        || marks.containsKey(key)) {
      return;
    }
    Mark mark = new Mark(current.now, current.step());
    mark.settled = !current.speculative;
    if (current.speculative) {
      current.onUndo(() -> unpark(marks.remove(key)));
    }
    marks.put(key, mark);
  }

  /** Takes the first pending event away if it is dead. */
  public boolean dropIfDead(long first) {
    if (Event.is(first, Event.CANCELLED | Event.RETRACTABLE) && claim(first)) {
      pending.removeFirst();
      return true;
    }
    return false;
  }

  /** The time of the first event that is not dead. Only when no history is left. */
  public double firstLiveTime() {
    double time = pending.firstTime();
    while (time != Instant.NEVER && dropIfDead(pending.first())) {
      time = pending.firstTime();
    }
    return time;
  }

  /** Takes charge of an event that has surfaced, if it is dead. */
  private boolean claim(long event) {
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

  public void sweepIfLittered() {
    if (litter() > LEAST_LITTER + pending.size() / 2) {
      sweep();
    }
  }

  /** Memory is short, so a smaller gain is worth the pass over the queue. */
  public void sweepIfWorthwhile() {
    if (litter() > pending.size() / 16) {
      sweep();
    }
  }

  private int litter() {
    return cancelled + marks.size() - marksKept;
  }

  /** Frees every event that is dead for good. */
  public void sweep() {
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

  /** Settles every mark. Only at a barrier, when no history is left. */
  public void commitAll() {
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
