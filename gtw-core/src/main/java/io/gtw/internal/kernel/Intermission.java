package io.gtw.internal.kernel;

import io.gtw.internal.kernel.Outcome.Ending;
import io.gtw.internal.memory.Instant;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * What happens when all workers have left their loops, and one thread has everything to itself. The
 * start, a step, a repack, a cut, a stop, an interrupt and the end are all intermissions.
 *
 * <p>A cut takes two. The first agrees on a point just beyond all that cannot be undone, and at the
 * second the workers have run everything before it and nothing after.
 */
final class Intermission {
  private final Executive executive;
  private final Instant gvt = new Instant(0, Instant.START_STEP);
  private final Instant requestedStop = Instant.never();
  private final Instant interruptedAt = Instant.never();
  private final Instant cut = Instant.never();
  private final Queue<Runnable> jobsForCut = new ConcurrentLinkedQueue<>();
  private boolean pausing;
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

  /** Any thread may call this. The job is dropped if the workers reach their aim first. */
  void atNextCut(Runnable job) {
    jobsForCut.add(job);
    executive.signals.pause();
  }

  /** Any thread may call this. */
  void pauseAtNextCut() {
    atNextCut(() -> pausing = true);
  }

  void resumeFrom(Image image) {
    gvt.set(image.cut().time(), image.cut().step());
    requestedStop.set(image.stop().time(), image.stop().step());
    executive.flag.reset(gvt);
  }

  Image image() {
    return new Imaging(executive).take(gvt, requestedStop);
  }

  /** Says whether the workers should go on. */
  boolean run() {
    if (executive.startedAt == 0) {
      new Opening(executive).run();
      repackWanted = false;
      Arrays.stream(executive.workers).filter(Worker::isResting).forEach(Worker::regroup);
      // A paced run keeps to the same clock that times it.
      resumedAt = System.nanoTime() | 1;
      executive.startedAt = resumedAt;
      executive.collector.wake();
    }
    resumedAt = resumedAt == 0 ? System.nanoTime() | 1 : resumedAt;
    rewind();
    for (Worker worker : executive.workers) {
      worker.admitFromOutside();
      worker.horizon.stops.takeAll(requestedStop);
    }
    executive.signals.resume();
    findEnd();
    approachCut();
    if (repackWanted) {
      repackWanted = false;
      new Repack(executive).run(Math.min(gvt.time(), aim));
    }
    boolean goesOn = executive.end.isAfter(gvt);
    if (!goesOn) {
      gvt.set(executive.end);
    } else if (gvt.isBetweenEvents()) {
      // It rested at a cut, or at a request to stop which lookahead has put later.
      gvt.set(gvt.time(), gvt.step() + 1);
    }
    executive.flag.enlist(executive.active);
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
    if (interruptWanted || !jobsForCut.isEmpty()) {
      catchUp();
    }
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

  /**
   * With slow handlers the last round of GVT may be long past, and a cut there would lose all work
   * since. With nothing in flight, GVT is just the least that the workers would report.
   */
  private void catchUp() {
    Instant least = Instant.never();
    boolean hasHistory = false;
    for (Worker worker : executive.workers) {
      if (!worker.overflow.isEmpty()) {
        return;
      }
      hasHistory |= worker.history.entries() > 0;
      least.lowerTo(worker.dispatcher.earliest());
    }
    // Without history the run may be between steps, where injected events have yet to come in.
    if (hasHistory) {
      gvt.raiseTo(least.time(), least.step());
    }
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
      interruptedAt.set(earliestCut());
    }
    executive.end.set(aim, 0);
    executive.end.lowerTo(requestedStop);
    executive.end.lowerTo(interruptedAt);
    endTime = executive.end.time();
  }

  /** Safe events cannot be undone, so it comes after the instant of the latest. */
  private Instant earliestCut() {
    Instant last = gvt;
    for (Worker worker : executive.workers) {
      last = worker.horizon.undoableFrom(last);
    }
    return new Instant(last.time(), last.step() | 1);
  }

  /** Runs the jobs that wait for a cut if the workers stand at one, or else sends them there. */
  private void approachCut() {
    if (cut.time() == Instant.NEVER && !jobsForCut.isEmpty()) {
      cut.set(earliestCut());
    }
    if (!executive.end.isAfter(cut) || cut.isAfter(gvt)) {
      executive.end.lowerTo(cut);
      return;
    }
    gvt.set(cut);
    cut.set(Instant.NEVER, 0);
    for (Worker worker : executive.workers) {
      worker.gvt.reset(gvt);
    }
    for (Runnable job = jobsForCut.poll(); job != null; job = jobsForCut.poll()) {
      job.run();
    }
    if (pausing) {
      executive.end.set(gvt);
    }
  }

  private void conclude() {
    cut.set(Instant.NEVER, 0);
    jobsForCut.clear();
    nanos += System.nanoTime() - resumedAt;
    resumedAt = 0;
    // A paced run waits for injections, so it never runs out of events.
    boolean eventsLeft = executive.settings.isPaced();
    for (Worker worker : executive.workers) {
      eventsLeft |= worker.dispatcher.firstLiveTime() != Instant.NEVER;
      worker.dispatcher.conclude();
      worker.effects.deliver();
    }
    if (pausing) {
      pausing = false;
      ending = Ending.PAUSED;
    } else if (gvt.isBetweenEvents()) {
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
