package io.gtw.internal.kernel;

import io.gtw.internal.kernel.Outcome.Ending;
import io.gtw.internal.memory.Instant;

/**
 * What happens when all workers have left their loops, and one thread has everything to itself. The
 * start, a step, a repack, a stop, an interrupt and the end are all intermissions.
 */
final class Intermission {
  private final Executive executive;
  private final Instant gvt = new Instant(0, Instant.START_STEP);
  private final Instant requestedStop = Instant.never();
  private final Instant interruptedAt = Instant.never();
  private volatile double aim = Instant.NEVER;

  /** The time of the executive's end, for the supervisor. */
  private volatile double endTime = Instant.NEVER;

  private volatile boolean repackWanted;
  private volatile boolean interruptWanted;
  private Ending ending = Ending.END_TIME;
  private long resumedAt;
  private long nanos;

  Intermission(Executive executive) {
    this.executive = executive;
  }

  void aimAt(double time) {
    aim = Math.max(time, gvt.time());
  }

  /** Any thread may call this. */
  void requestRepack() {
    repackWanted = true;
    executive.signals.pause();
  }

  /** Asks for a stop at the earliest point that is possible. Any thread may call this. */
  void interrupt() {
    interruptWanted = true;
    executive.signals.pause();
  }

  /** Says whether the workers should go on. */
  boolean run() {
    if (executive.startedAt == 0) {
      new Opening(executive).startLps();
      repackWanted = false;
      executive.startedAt = System.nanoTime() | 1;
      executive.collector.wake();
    }
    resumedAt = resumedAt == 0 ? System.nanoTime() | 1 : resumedAt;
    rewind();
    for (Worker worker : executive.workers) {
      worker.admitFromOutside();
      worker.horizon.stops.takeAll(requestedStop);
    }
    executive.signals.resume();
    if (repackWanted) {
      repackWanted = false;
      new Repack(executive).run(Math.min(gvt.time(), aim));
    }
    findEnd();
    boolean goesOn = executive.end.isAfter(gvt);
    if (!goesOn) {
      gvt.set(executive.end);
    } else if (gvt.isBetweenEvents()) {
      // It rested at a request to stop, which lookahead has put later.
      gvt.set(gvt.time(), gvt.step() + 1);
    }
    executive.flag.reset(gvt);
    for (Worker worker : executive.workers) {
      worker.resume(gvt);
    }
    if (!goesOn) {
      conclude();
    }
    return goesOn;
  }

  /** Undoes all that is not final, and commits the rest. No history is left, nothing in flight. */
  void rewind() {
    deliverAll();
    executive.flag.readGvt(gvt);
    for (Worker worker : executive.workers) {
      worker.detours.deferred.putBack();
      worker.rollback.giveUpFrom(worker.horizon.undoableFrom(gvt));
    }
    deliverAll();
    for (Worker worker : executive.workers) {
      worker.detours.withheld.release(Instant.never());
      worker.history.collect(Instant.never());
      worker.retractions.commitAll();
    }
    deliverAll();
  }

  void deliverAll() {
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Worker worker : executive.workers) {
        moved |= worker.inbox.drain();
        worker.rollback.cancelAll();
        moved |= worker.detours.lazy.cancelAll();
        moved |= !worker.outbox.isEmpty();
        worker.outbox.publish();
      }
    }
  }

  private void findEnd() {
    if (interruptWanted && interruptedAt.time() == Instant.NEVER) {
      // Safe events cannot be undone, so the stop comes after the instant of the latest.
      Instant last = gvt;
      for (Worker worker : executive.workers) {
        last = worker.horizon.undoableFrom(last);
      }
      interruptedAt.set(last.time(), last.step() | 1);
    }
    executive.end.set(aim, 0);
    executive.end.lowerTo(requestedStop);
    executive.end.lowerTo(interruptedAt);
    endTime = executive.end.time();
  }

  private void conclude() {
    nanos += System.nanoTime() - resumedAt;
    resumedAt = 0;
    // A paced run waits for injections, so it never runs out of events.
    boolean eventsLeft = executive.settings.isPaced();
    for (Worker worker : executive.workers) {
      eventsLeft |= worker.dispatcher.firstLiveTime() != Instant.NEVER;
      worker.dispatcher.conclude();
      worker.effects.deliver();
    }
    if (gvt.isBetweenEvents()) {
      ending = requestedStop.isAfter(gvt) ? Ending.INTERRUPTED : Ending.REQUESTED;
    } else {
      ending = eventsLeft ? Ending.END_TIME : Ending.NO_EVENTS;
    }
    executive.inlet.raiseGate(gvt.time());
    if (executive.settings.checked()) {
      CheckedWorker.requireNoLeaks(executive);
    }
  }

  double endTime() {
    return endTime;
  }

  Ending ending() {
    return ending;
  }

  /** The wall time for which the workers have run. */
  double seconds() {
    return nanos / 1e9;
  }
}
