package io.gtw.internal.policy;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.gvt.DeferredEvents;
import io.gtw.internal.gvt.Horizon;
import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.mail.Router;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.pool.BufferPools;
import java.util.ArrayList;
import java.util.List;

/**
 * The sends of risk-free LPs' speculative events, which go out only when those events are final.
 */
public final class RiskFreeSends {
  private static final class Send {
    final double causeTime;
    final int causeStep;
    final int owner;

    /** 0 once the send is undone. */
    long event;

    Send(double causeTime, int causeStep, int owner) {
      this.causeTime = causeTime;
      this.causeStep = causeStep;
      this.owner = owner;
    }
  }

  /** No later than any of the events, and than any of their causes. */
  private final Instant earliest;

  private final Instant earliestCause = Instant.never();
  private final Instant settling = Instant.never();

  private final CurrentEvent current;
  private final Router router;
  private final BufferPools pools;
  private final Horizon horizon;
  private final DeferredEvents deferred;
  private final List<Send> sends = new ArrayList<>();
  private boolean undone;

  public RiskFreeSends(
      CurrentEvent current,
      Router router,
      BufferPools pools,
      Horizon horizon,
      DeferredEvents deferred) {
    this.current = current;
    this.router = router;
    this.pools = pools;
    this.horizon = horizon;
    this.deferred = deferred;
    earliest = horizon.earliestWithheld;
  }

  public boolean isEmpty() {
    return earliestCause.time() == Instant.NEVER;
  }

  /** Keeps a copy of a draft, which ends at an address. */
  public void withhold(int owner, long draft, long end) {
    Send send = new Send(current.now, current.step(), owner);
    current.onUndo(() -> drop(send));
    send.event = router.takeSpeculatively(owner, Event.sizeClass(draft));
    RawMemory.copy(null, draft, null, send.event, end - draft);
    sends.add(send);
    earliest.lowerTo(Event.time(draft), Event.step(draft));
    earliestCause.lowerTo(send.causeTime, send.causeStep);
  }

  /** A withheld send holds GVT at its cause, or others would take its instant for complete. */
  public void holdBack(Instant report) {
    report.lowerTo(earliestCause);
  }

  /** Lets out the sends of events that are now final. Says whether anything changed. */
  public boolean releaseFinal(Instant firstPending) {
    // An event is final when no other worker can precede it, and nothing that is still to run here.
    settling.set(firstPending);
    settling.lowerTo(deferred.earliest);
    settling.lowerTo(earliest);
    settling.lowerTo(horizon.proven);
    return release(settling);
  }

  private void drop(Send send) {
    if (send.event != 0) {
      Event.setPartner(send.event, send.owner);
      pools.free(send.event);
      send.event = 0;
      undone = true;
    }
  }

  /** Lets out what events before an instant sent. Says whether anything changed. */
  public boolean release(Instant before) {
    if (!undone && !before.isAfter(earliestCause)) {
      return false;
    }
    undone = false;
    earliest.set(Instant.NEVER, 0);
    earliestCause.set(Instant.NEVER, 0);
    sends.removeIf(send -> send.event == 0 || release(send, before));
    return true;
  }

  private boolean release(Send send, Instant before) {
    double time = Event.time(send.event);
    int step = Event.step(send.event);
    if (before.isAfter(send.causeTime, send.causeStep)) {
      horizon.settled.raiseTo(send.causeTime, send.causeStep + 1);
      router.route(send.owner, send.event, time, step);
      return true;
    }
    earliest.lowerTo(time, step);
    earliestCause.lowerTo(send.causeTime, send.causeStep);
    return false;
  }
}
