package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Exhausted;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.queue.EventQueue;
import io.gtw.internal.sync.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Runs a worker's events in order. A safe event, which nothing can precede any more, runs for good
 * and leaves no history; in a sequential run every event is safe.
 */
class Dispatcher {
  private static final int UNUSUAL =
      Event.CANCELLED | Event.SERVICE | Event.RETRACTABLE | Event.DOUBTFUL;
  private static final int ORDINARY = History.COUNTED | History.SAVED;

  final Worker worker;
  private final EventQueue pending;
  private final Directory directory;
  private final History history;
  private final Horizon horizon;
  private final Context context;
  private final Rollback rollback;
  private final Troubles troubles;
  private final Signals signals;
  private final Counts counts;
  private final Instant earliest = Instant.never();

  /** The time of the latest safe event that was the model's. */
  double lastSafeTime;

  Dispatcher(Worker worker) {
    this.worker = worker;
    pending = worker.pending;
    directory = worker.directory;
    history = worker.history;
    horizon = worker.horizon;
    context = worker.context;
    rollback = worker.rollback;
    troubles = new Troubles(worker);
    signals = worker.executive.signals;
    counts = worker.counts;
  }

  /** Takes up to this many events from the queue, or fewer if the signals change. */
  final int run(int most, long signalled) {
    context.enter();
    int taken = 0;
    while (taken < most && signals.read() == signalled && runNext()) {
      taken++;
    }
    context.leave();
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
    if (lp == null || lp.conduct != null || Event.is(event, UNUSUAL)) {
      runUnusual(event, time, safe);
    } else if (rollback.isStraggler(lp, event, time)) {
      rollback.makeWayFor(lp, event, time);
    } else {
      pending.removeFirst();
      execute(lp, event, time, safe, ORDINARY);
    }
    return true;
  }

  private void runUnusual(long event, double time, boolean safe) {
    if (dropIfDead(event)) {
      return;
    }
    Lp<?> lp = directory.find(Event.target(event));
    if (lp != null && rollback.isStraggler(lp, event, time)) {
      rollback.makeWayFor(lp, event, time);
      return;
    }
    Object service = Event.is(event, Event.SERVICE) ? worker.kinds.messageOf(event) : null;
    if (service instanceof Service.Start start) {
      admit(worker.executive.nursery.get(start.ticket()), event, time, safe);
    } else if (lp == null) {
      troubles.noSuchLp(event, safe);
    } else if (safe || lp.conduct == null || lp.conduct.mayRun(time, worker.gvt.value().time())) {
      pending.removeFirst();
      runInOwnWay(lp, event, time, safe, service != null || lp instanceof Ghost ? 0 : ORDINARY);
    } else if (!worker.detours.deferred.takeFirst(time, event)) {
      horizon.pauseSpeculation();
    }
  }

  /** Runs an event as its LP's conduct asks, and settles what an earlier run of it sent. */
  private void runInOwnWay(Lp<?> lp, long event, double time, boolean safe, int flags) {
    LazySends lazy = worker.detours.lazy;
    Conduct conduct = lp.conduct == null ? Conduct.OPTIMISTIC : lp.conduct;
    int step = Event.step(event);
    if (Event.is(event, Event.DOUBTFUL)) {
      lazy.beginReview(event);
    }
    if (!conduct.speculates()) {
      lp.saver.forgetPast();
    }
    context.sender.withholds = !safe && conduct.withholds();
    context.sender.diverted = context.sender.withholds || lazy.isReviewing();
    execute(lp, event, time, safe, flags);
    context.sender.diverted = false;
    lazy.endReview(time, step);
    rollback.cancelAll();
  }

  /** Takes the first event away if it is cancelled or retracted. */
  private boolean dropIfDead(long event) {
    if (Event.is(event, Event.CANCELLED | Event.RETRACTABLE) && worker.retractions.claim(event)) {
      pending.removeFirst();
      return true;
    }
    return false;
  }

  /** With no LP, the creator has been undone, and the cancellation is on its way. */
  private void admit(Nursery.@Nullable Child child, long event, double time, boolean safe) {
    if (child == null) {
      horizon.waitFor(time, Event.step(event));
      return;
    }
    if (!safe && child.handedOver().isAfter(worker.gvt.value())) {
      horizon.waitFor(child.handedOver().time(), child.handedOver().step());
      return;
    }
    Lp<?> lp = child.lp();
    if (!safe && worker.savers.isNeverSaved(lp)) {
      horizon.waitFor(time, Event.step(event));
      return;
    }
    pending.removeFirst();
    directory.admit(lp, Event.target(event));
    worker.savers.equip(lp, child.bytes());
    execute(lp, event, time, safe, History.SAVED | History.FIRST);
  }

  /** Runs an event that has left the queue. The flags are those of a {@link History} entry. */
  void execute(Lp<?> lp, long event, double time, boolean safe, int flags) {
    if (safe) {
      runForGood(lp, event, time, flags);
    } else {
      speculate(lp, event, time, flags);
    }
  }

  private void runForGood(Lp<?> lp, long event, double time, int flags) {
    if ((flags & History.SAVED) != 0) {
      lp.saver.skip(lp, event);
    }
    if ((flags & History.COUNTED) != 0) {
      counts.processed++;
      lastSafeTime = time;
    }
    horizon.lastSafe.set(time, Event.step(event));
    lp.lastEntry = Lp.NO_ENTRY;
    try {
      context.handle(lp, event, time, false);
    } catch (Throwable thrown) {
      troubles.fail(lp, event, thrown);
    }
    worker.pools.free(event);
  }

  /** Says whether the event ran to its end. If not, it has been undone. */
  final boolean speculate(Lp<?> lp, long event, double time, int flags) {
    try {
      history.open(lp, event, time, flags);
    } catch (RuntimeException | Exhausted | OutOfMemoryError unsaved) {
      putBack(lp, event, time, flags);
      troubles.holdBack(event, unsaved);
      return false;
    }
    counts.processed += flags & History.COUNTED;
    try {
      context.handle(lp, event, time, true);
    } catch (Throwable thrown) {
      history.close();
      troubles.holdBack(event, thrown);
      rollback.abort(lp.id, false);
      return false;
    }
    history.close();
    return true;
  }

  private void putBack(Lp<?> lp, long event, double time, int flags) {
    pending.add(time, event);
    if ((flags & History.FIRST) != 0) {
      directory.remove(lp.id);
    }
  }

  /** Called at the end of the run. */
  void conclude() {}

  /** The time of the first event that is not dead. Only when no history is left. */
  final double firstLiveTime() {
    double time = pending.firstTime();
    while (time != Instant.NEVER && dropIfDead(pending.first())) {
      time = pending.firstTime();
    }
    return time;
  }

  /** The instant below which this worker has nothing left to do. */
  final Instant earliest() {
    worker.detours.holdBack(firstPending());
    horizon.holdBack(earliest);
    return earliest;
  }

  final double earliestToRun() {
    return Math.min(pending.firstTime(), worker.detours.deferred.earliest.time());
  }

  final Instant firstPending() {
    double time = pending.firstTime();
    while (time != Instant.NEVER && Event.is(pending.first(), Event.CANCELLED)) {
      dropIfDead(pending.first());
      time = pending.firstTime();
    }
    earliest.set(time, time == Instant.NEVER ? 0 : Event.step(pending.first()));
    return earliest;
  }
}
