package io.gtw.internal.kernel;

import io.gtw.internal.codec.Kinds;
import io.gtw.internal.gvt.DeferredEvents;
import io.gtw.internal.gvt.Horizon;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.policy.LazyCancellation;
import io.gtw.internal.policy.RiskFreeSends;
import io.gtw.internal.policy.SyncPolicy;
import io.gtw.internal.queue.EventQueue;
import io.gtw.internal.sync.Signals;
import org.jspecify.annotations.Nullable;

/** Takes a worker's pending events in order, and decides whether and how each may run. */
public final class Dispatcher {
  private static final int UNUSUAL =
      Event.CANCELLED | Event.SERVICE | Event.RETRACTABLE | Event.DOUBTFUL;
  private static final int ORDINARY = History.COUNTED | History.SAVED;

  private final EventQueue pending;
  private final Signals signals;
  private final Invoker invoker;
  private final EventProcessor processor;
  private final Rollback rollback;
  private final HandlerFailures failures;
  private final Kinds kinds;
  private final DeferredEvents deferred;
  private final LazyCancellation lazy;
  private final RiskFreeSends riskFree;
  private final Context context;
  private final Directory directory;
  private final Horizon horizon;
  private final Instant earliest = Instant.never();

  public Dispatcher(
      EventQueue pending,
      Signals signals,
      Invoker invoker,
      EventProcessor processor,
      Rollback rollback,
      HandlerFailures failures,
      Kinds kinds,
      DeferredEvents deferred,
      LazyCancellation lazy,
      RiskFreeSends riskFree,
      Context context) {
    this.pending = pending;
    this.signals = signals;
    this.invoker = invoker;
    this.processor = processor;
    this.rollback = rollback;
    this.failures = failures;
    this.kinds = kinds;
    this.deferred = deferred;
    this.lazy = lazy;
    this.riskFree = riskFree;
    this.context = context;
    directory = context.directory();
    horizon = context.horizon();
  }

  /** Takes up to this many events from the queue, or fewer if the signals change. */
  public int run(int most, long signalled) {
    invoker.enter();
    int taken = 0;
    while (taken < most && signals.read() == signalled && runNext()) {
      taken++;
    }
    invoker.leave();
    return taken;
  }

  private boolean runNext() {
    double time = pending.firstTime();
    if (time == Instant.NEVER) {
      return false;
    }
    long event = pending.first();
    boolean safe = horizon.isSafe(time, event);
    if (!safe && !horizon.allowsSpeculation(time)) {
      return false;
    }
    Lp<?> lp = directory.getOriginal(Event.target(event));
    if (lp == null || lp.policy != null || Event.is(event, UNUSUAL)) {
      runUnusual(event, time, safe);
    } else if (rollback.isStraggler(lp, event, time)) {
      rollback.makeWayFor(lp, event, time);
    } else {
      pending.removeFirst();
      processor.execute(lp, event, time, safe, ORDINARY);
    }
    return true;
  }

  private void runUnusual(long event, double time, boolean safe) {
    if (context.retractions().dropIfDead(event)) {
      return;
    }
    Lp<?> lp = directory.find(Event.target(event));
    if (lp != null && rollback.isStraggler(lp, event, time)) {
      rollback.makeWayFor(lp, event, time);
      return;
    }
    Object service = Event.is(event, Event.SERVICE) ? kinds.messageOf(event) : null;
    if (service instanceof Service.Start start) {
      admit(context.population().created.get(start.ticket()), event, time, safe);
    } else if (lp == null) {
      failures.noSuchLp(event, safe);
    } else if (safe || lp.policy == null || lp.policy.mayRun(time - horizon.gvt.time())) {
      pending.removeFirst();
      runInOwnWay(lp, event, time, safe, service != null || lp instanceof Tombstone ? 0 : ORDINARY);
    } else if (!deferred.takeFirst(time, event)) {
      horizon.pauseSpeculation();
    }
  }

  /** Runs an event as its LP's policy asks, and settles what an earlier run of it sent. */
  private void runInOwnWay(Lp<?> lp, long event, double time, boolean safe, int flags) {
    Sender sender = context.sender();
    SyncPolicy policy = lp.policy == null ? SyncPolicy.OPTIMISTIC : lp.policy;
    int step = Event.step(event);
    if (Event.is(event, Event.DOUBTFUL)) {
      lazy.beginReview(event);
    }
    if (!policy.speculates()) {
      lp.saver.forgetPast();
    }
    sender.withholds = !safe && policy.withholds();
    sender.diverted = sender.withholds || lazy.isReviewing();
    processor.execute(lp, event, time, safe, flags);
    sender.diverted = false;
    lazy.endReview(time, step);
    rollback.cancelAll();
  }

  /** With no LP, the creator has been undone, and the cancellation is on its way. */
  private void admit(CreatedLps.@Nullable Child child, long event, double time, boolean safe) {
    if (child == null) {
      horizon.waitFor(time, Event.step(event));
      return;
    }
    if (!safe && child.handedOver().isAfter(horizon.gvt)) {
      horizon.waitFor(child.handedOver().time(), child.handedOver().step());
      return;
    }
    Lp<?> lp = child.lp();
    if (!safe && context.savers().isNeverSaved(lp)) {
      horizon.waitFor(time, Event.step(event));
      return;
    }
    pending.removeFirst();
    directory.admit(lp, Event.target(event));
    context.savers().equip(lp, child.bytes());
    processor.execute(lp, event, time, safe, History.SAVED | History.FIRST);
  }

  /** The instant below which this worker has nothing left to do. */
  public Instant earliest() {
    firstPending().lowerTo(deferred.earliest);
    riskFree.holdBack(earliest);
    horizon.holdBack(earliest);
    return earliest;
  }

  /** Lets out the withheld sends of events that are now final. Says whether anything changed. */
  public boolean releaseWithheld() {
    return !riskFree.isEmpty() && riskFree.releaseFinal(firstPending());
  }

  private Instant firstPending() {
    double time = pending.firstTime();
    while (time != Instant.NEVER && Event.is(pending.first(), Event.CANCELLED)) {
      context.retractions().dropIfDead(pending.first());
      time = pending.firstTime();
    }
    earliest.set(time, time == Instant.NEVER ? 0 : Event.step(pending.first()));
    return earliest;
  }
}
