package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * The sends of risk-free LPs' speculative events, which go out only when those events are final.
 */
final class Withheld {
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
  final Instant earliest = Instant.never();

  final Instant earliestCause = Instant.never();

  private final Worker worker;
  private final List<Send> sends = new ArrayList<>();
  private boolean undone;

  Withheld(Worker worker) {
    this.worker = worker;
  }

  /** Gives a buffer for the event, which the caller fills at once. */
  long hold(Context context, int owner, int sizeClass, double time, int step) {
    Send send = new Send(context.now, context.step(), owner);
    context.onUndo(() -> drop(send));
    send.event = context.sender.takeSpeculatively(owner, sizeClass);
    sends.add(send);
    earliest.lowerTo(time, step);
    earliestCause.lowerTo(send.causeTime, send.causeStep);
    return send.event;
  }

  private void drop(Send send) {
    if (send.event != 0) {
      Event.setPartner(send.event, send.owner);
      worker.pools.free(send.event);
      send.event = 0;
      undone = true;
    }
  }

  /** Lets out what events before an instant sent. Says whether anything changed. */
  boolean release(Instant before) {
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
      worker.horizon.settled.raiseTo(send.causeTime, send.causeStep + 1);
      worker.context.sender.route(send.owner, send.event, time, step);
      return true;
    }
    earliest.lowerTo(time, step);
    earliestCause.lowerTo(send.causeTime, send.causeStep);
    return false;
  }
}
