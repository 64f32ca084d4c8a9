package io.gtw.internal.mail;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Ids;
import io.gtw.internal.base.Placement;
import io.gtw.internal.codec.KindRegistry;
import io.gtw.internal.codec.Kinds;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.Scratch;
import java.util.ArrayList;
import java.util.List;

/**
 * Where events from outside the model come in. Any thread may call it, and its lock orders the
 * calls.
 *
 * <p>The gate is the time before which nothing more may come in. It only rises, and a worker takes
 * the gate and its events in one call, so it holds every event before the gate that it knows.
 */
public final class InjectionQueue {
  private final Placement placement;
  private final Runnable onArrival;
  private final Kinds kinds;
  private final Scratch scratch = new Scratch();
  private final List<List<long[]>> waiting = new ArrayList<>();
  private double gate;
  private double earliest = Instant.NEVER;
  private long count;
  private boolean closed;

  public InjectionQueue(
      int workers, Placement placement, KindRegistry registry, Runnable onArrival) {
    this.placement = placement;
    this.onArrival = onArrival;
    kinds = new Kinds(registry);
    for (int i = 0; i < workers; i++) {
      waiting.add(new ArrayList<>());
    }
  }

  /** Adds an event at a time, or at the gate if that is later. Gives the event's time. */
  public synchronized double injectFrom(int to, double time, Object message) {
    double at = Math.max(time, gate);
    inject(to, at, message);
    return at;
  }

  /**
   * Adds an event. Those for one LP and time run in the order of these calls.
   *
   * @throws IllegalArgumentException if the time is past, or the LP or the message cannot be
   */
  public synchronized void inject(int to, double time, Object message) {
    if (closed) {
      throw new IllegalStateException("the run has ended");
    }
    if (!(time >= gate && time < Instant.NEVER)) {
      throw new IllegalArgumentException(
          "an event cannot be injected at time %s: the run has reached %s".formatted(time, gate));
    }
    if (to < 0 || (to >= placement.owners.length && to < Ids.FIRST_CREATED)) {
      throw new IllegalArgumentException(
          "there is no LP %s: the LPs are 0 to %s".formatted(to, placement.owners.length - 1));
    }
    int owner = placement.ownerOf(to);
    int priority = Router.priorityOf(kinds.of(message.getClass()), message, 0);
    long rank = Event.rankOf(Instant.STEP, priority, Ids.OUTSIDE);
    EventKey key = new EventKey(to, time + 0.0, rank, Event.serialOf(Ids.OUTSIDE, count));
    long event = Router.draft(kinds, scratch, key, owner, message, 0);
    count++;
    waiting.get(owner).add(Scratch.copyOf(event));
    earliest = Math.min(earliest, time);
    onArrival.run();
  }

  /** How many events have come in. */
  public synchronized long count() {
    return count;
  }

  public synchronized void resumeFrom(long injected, double time) {
    count = injected;
    gate = time;
  }

  public synchronized void raiseGate(double time) {
    gate = Math.max(gate, time);
  }

  public synchronized double earliest() {
    return earliest;
  }

  /** The time of the earliest event that has come in since this was last asked. */
  public synchronized double takeEarliest() {
    double time = earliest;
    earliest = Instant.NEVER;
    return time;
  }

  /** The events that have come for a worker since it last asked, and the gate. */
  public record Arrivals(List<long[]> events, double gate) {}

  public synchronized Arrivals takeFor(int worker) {
    return new Arrivals(waiting.set(worker, new ArrayList<>()), gate);
  }

  public synchronized void close() {
    closed = true;
    scratch.close();
  }
}
