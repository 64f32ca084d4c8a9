package io.gtw.internal.run;

import io.gtw.internal.kernel.RunImage;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.run.Outcome.Ending;
import io.gtw.internal.worker.CheckedWorker;
import io.gtw.internal.worker.SharedState;
import io.gtw.internal.worker.Worker;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * What happens at a barrier, where all workers have left their loops and one thread has everything
 * to itself. The start, a step, a repack, a cut, a stop, an interrupt and the end all take one.
 *
 * <p>A cut takes two. The first agrees on a point just beyond all that cannot be undone, and at the
 * second the workers have run everything before it and nothing after.
 */
public final class Barrier {
  private final SharedState shared;
  private final Workers workers;
  private final RunClock clock;
  private final Startup startup;
  private final Instant gvt = new Instant(0, Instant.START_STEP);
  private final Instant requestedStop = Instant.never();
  private final Instant interruptedAt = Instant.never();
  private final Instant cut = Instant.never();
  private final Queue<Runnable> jobsForCut = new ConcurrentLinkedQueue<>();
  private @Nullable RunImage saved;
  private boolean pausing;
  private volatile double aim = Instant.NEVER;

  /** The time of the run's end, for the supervisor. */
  volatile double endTime = Instant.NEVER;

  private volatile boolean interruptWanted;
  Ending ending = Ending.END_TIME;
  private long resumedAt;
  private long nanos;

  Barrier(SharedState shared, Workers workers, RunClock clock, Startup startup) {
    this.shared = shared;
    this.workers = workers;
    this.clock = clock;
    this.startup = startup;
  }

  /** Sets how far the workers go when they are next run: over all events before a time. */
  public void aimAt(double time) {
    aim = Math.max(time, gvt.time());
  }

  /** Asks for a stop at the earliest point that is possible. Any thread may call this. */
  public void interrupt() {
    interruptWanted = true;
    shared.signals.pause();
  }

  /** Any thread may call this. The job is dropped if the workers reach their aim first. */
  public void atNextCut(Runnable job) {
    jobsForCut.add(job);
    shared.signals.pause();
  }

  /** Any thread may call this. */
  void pauseAtNextCut() {
    atNextCut(() -> pausing = true);
  }

  /** Before the start: goes on from an image, whose LPs of the start are the population's. */
  public void resumeFrom(RunImage image) {
    saved = image;
    clock.origin = image.cut().time();
    shared.population.mayHaveDeleted = true;
    shared.injections.resumeFrom(image.injections(), image.cut().time());
    gvt.set(image.cut());
    requestedStop.set(image.stop());
    shared.flag.reset(gvt);
  }

  /** Once the workers have stopped, and before the LPs are finished. */
  public RunImage image() {
    long injected = shared.injections.count();
    return new ImageCapture(shared.population, workers).take(gvt, requestedStop, injected);
  }

  /** Does what the workers have all stopped for, and says whether they should go on. */
  public boolean run() {
    if (clock.startedAt == 0) {
      if (saved == null) {
        startup.startLps(this::rewind);
      } else {
        startup.restore(saved);
        saved = null;
      }
      shared.signals.takeRepackRequest();
      Arrays.stream(workers.all).filter(Worker::isResting).forEach(Worker::rewire);
      // A paced run keeps to the same clock that times it.
      resumedAt = System.nanoTime() | 1;
      clock.startedAt = resumedAt;
      shared.collector.wake();
    }
    resumedAt = resumedAt == 0 ? System.nanoTime() | 1 : resumedAt;
    rewind();
    for (Worker worker : workers) {
      worker.admitInjections();
      worker.horizon.stops.takeAll(requestedStop);
    }
    shared.signals.resume();
    findEnd();
    approachCut();
    if (shared.signals.takeRepackRequest()) {
      new Repack(shared, workers).run(Math.min(gvt.time(), aim));
    }
    boolean goesOn = shared.end.isAfter(gvt);
    if (!goesOn) {
      gvt.set(shared.end);
    } else if (gvt.isBetweenEvents()) {
      // It rested at a cut, or at a request to stop which lookahead has put later.
      gvt.set(gvt.time(), gvt.step() + 1);
    }
    shared.flag.enlist(shared.placement.active);
    shared.flag.reset(gvt);
    for (Worker worker : workers) {
      worker.resume(gvt);
    }
    if (!goesOn) {
      conclude();
    }
    return goesOn;
  }

  /** Undoes all that is not final, and commits the rest. No history is left, nothing in flight. */
  private void rewind() {
    workers.deliverAll();
    shared.flag.readGvt(gvt);
    if (interruptWanted || !jobsForCut.isEmpty()) {
      catchUp();
    }
    for (Worker worker : workers) {
      worker.deferred.putBack();
      worker.rollback.giveUpFrom(worker.horizon.undoableFrom(gvt));
    }
    workers.deliverAll();
    for (Worker worker : workers) {
      worker.riskFree.release(Instant.never());
      worker.history.collectFossils(Instant.never());
      worker.retractions.commitAll();
    }
    workers.deliverAll();
  }

  /**
   * With slow handlers the last round of GVT may be long past, and a cut there would lose all work
   * since. With nothing in flight, GVT is just the least that the workers would report.
   */
  private void catchUp() {
    Instant least = Instant.never();
    boolean hasHistory = false;
    for (Worker worker : workers) {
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

  private void findEnd() {
    if (interruptWanted && interruptedAt.time() == Instant.NEVER) {
      interruptedAt.set(earliestCut());
    }
    shared.end.set(aim, 0);
    shared.end.lowerTo(requestedStop);
    shared.end.lowerTo(interruptedAt);
    endTime = shared.end.time();
  }

  /** Safe events cannot be undone, so it comes after the instant of the latest. */
  private Instant earliestCut() {
    Instant last = gvt;
    for (Worker worker : workers) {
      last = worker.horizon.undoableFrom(last);
    }
    return new Instant(last.time(), last.step() | 1);
  }

  /** Runs the jobs that wait for a cut if the workers stand at one, or else sends them there. */
  private void approachCut() {
    if (cut.time() == Instant.NEVER && !jobsForCut.isEmpty()) {
      cut.set(earliestCut());
    }
    if (!shared.end.isAfter(cut) || cut.isAfter(gvt)) {
      shared.end.lowerTo(cut);
      return;
    }
    gvt.set(cut);
    cut.set(Instant.NEVER, 0);
    for (Worker worker : workers) {
      worker.gvt.reset(gvt);
    }
    for (Runnable job = jobsForCut.poll(); job != null; job = jobsForCut.poll()) {
      job.run();
    }
    if (pausing) {
      shared.end.set(gvt);
    }
  }

  private void conclude() {
    cut.set(Instant.NEVER, 0);
    jobsForCut.clear();
    nanos += System.nanoTime() - resumedAt;
    resumedAt = 0;
    // A paced run waits for injections, so it never runs out of events.
    boolean eventsLeft = shared.settings.isPaced();
    for (Worker worker : workers) {
      eventsLeft |= worker.retractions.firstLiveTime() != Instant.NEVER;
      worker.processor.conclude();
      worker.deliverEffects();
    }
    if (pausing) {
      pausing = false;
      ending = Ending.PAUSED;
    } else if (gvt.isBetweenEvents()) {
      ending = requestedStop.isAfter(gvt) ? Ending.INTERRUPTED : Ending.REQUESTED;
    } else {
      ending = eventsLeft ? Ending.END_TIME : Ending.NO_EVENTS;
    }
    shared.injections.raiseGate(gvt.time());
    if (shared.settings.checked()) {
      CheckedWorker.requireNoLeaks(shared, workers);
    }
  }

  /** The wall time for which the workers have run. */
  double seconds() {
    return nanos / 1e9;
  }
}
