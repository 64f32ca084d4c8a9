package io.gtw.internal.kernel;

import io.gtw.internal.balance.Activity;
import io.gtw.internal.pool.Ledger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The job of the thread that starts a run. It runs no event: it collects output, reports progress,
 * and watches the clock and its own interrupt status, so those work whatever a handler does.
 */
public final class Supervisor {
  private static final long TICK_NANOS = 20_000_000;

  private final Executive executive;
  private final Collector collector;
  private final Crew crew;
  private final Watchdog watchdog;
  private final @Nullable Pacer pacer;
  private final Steering steering;
  private final long began = System.nanoTime();
  private boolean pausing;
  private long sleep = TICK_NANOS;
  private long lastProgress = System.nanoTime() - TICK_NANOS;
  private boolean interrupted;
  private boolean stopping;
  private boolean awaitingAnswers;
  private long lastTick = System.nanoTime();

  private Supervisor(Executive executive) {
    this.executive = executive;
    collector = executive.collector;
    crew = new Crew(executive);
    pacer = executive.settings.isPaced() ? new Pacer(executive) : null;
    watchdog = new Watchdog(executive);
    steering = new Steering(executive);
  }

  /**
   * Runs a simulation as far as it is aimed, on threads of its own.
   *
   * @throws Failure if the run fails
   */
  public static Outcome run(Executive executive) {
    Supervisor supervisor = new Supervisor(executive);
    try {
      return supervisor.supervise();
    } finally {
      supervisor.watchdog.close();
      if (supervisor.interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Outcome supervise() {
    collector.adopt();
    crew.start();
    Failure stuck = null;
    while (!crew.isDone() && stuck == null) {
      LockSupport.parkNanos(this, sleep);
      interrupted |= Thread.interrupted();
      try {
        stuck = watch();
      } catch (RuntimeException | Error e) {
        crew.abort(e);
      }
    }
    if (stuck == null) {
      crew.join();
    } else {
      crew.abort(stuck);
    }
    Throwable fatal = crew.fatal();
    if (fatal != null) {
      throw unchecked(fatal);
    }
    Outcome outcome = executive.finish(crew.isPinned());
    if (pacer == null) {
      return outcome;
    }
    pacer.noteCommitted(collector.time(), executive.clockTime());
    return outcome.withLateness(pacer.worstLateness());
  }

  /** What the starting thread should throw for what ended a worker. */
  static RuntimeException unchecked(Throwable fatal) {
    if (fatal instanceof Fatal ended) {
      return ended.failure;
    }
    if (fatal instanceof Ledger.Breach) {
      return new Failure(String.valueOf(fatal.getMessage()), fatal);
    }
    if (fatal instanceof OutOfMemoryError) {
      return Failure.outOfHeap(fatal);
    }
    if (fatal instanceof Error error) {
      throw error;
    }
    return (RuntimeException) fatal;
  }

  /** Gives a failure if a handler keeps the run from ending. */
  private @Nullable Failure watch() {
    long now = System.nanoTime();
    boolean aborted = crew.fatal() != null;
    if (!aborted && executive.startedAt != 0) {
      collect(now);
    }
    if (!stopping && (interrupted || isOutOfTime(now))) {
      stopping = true;
      executive.intermission.interrupt();
    }
    return watchdog.look(now, stopping || aborted || isLateToStart(now));
  }

  private void collect(long now) {
    if (collector.poll() && (awaitingAnswers || pacer != null)) {
      awaitingAnswers = false;
      double time = Math.min(collector.time(), executive.intermission.endTime());
      if (Double.isFinite(time) && now - lastProgress >= TICK_NANOS / 2) {
        lastProgress = now;
        if (time < executive.intermission.endTime()) {
          collector.precision.reach(time);
        }
        takeStock(time, now);
      }
    }
    if (pacer != null) {
      executive.client.flush();
      sleep = pacer.pace(System.nanoTime());
    } else if (!awaitingAnswers && (collector.takeHurry() || now - lastTick >= TICK_NANOS)) {
      awaitingAnswers = true;
      lastTick = now;
      collector.tick(executive.signals);
    }
  }

  private void takeStock(double time, long now) {
    List<Activity> workers = collector.activities();
    executive.client.progress(
        time,
        workers.stream().mapToLong(Activity::committed).sum(),
        workers.stream().mapToLong(Activity::rolledBack).sum(),
        executive.budget.held(),
        Math.max(0, now - executive.startedAt) / 1e9);
    if (pacer == null && !stopping) {
      steering.steer(workers, executive.intermission.endTime() - time, now);
    }
    Duration period = executive.pauseEvery;
    if (period != null && !pausing && Duration.ofNanos(now - began).compareTo(period) >= 0) {
      pausing = true;
      executive.intermission.pauseAtNextCut();
    }
  }

  /** The time limit counts from the first event, which an endless {@code start} would put off. */
  private boolean isLateToStart(long now) {
    Duration limit = executive.settings.timeLimit();
    return limit != null
        && executive.startedAt == 0
        && Duration.ofNanos(now - began).minus(executive.settings.patience()).compareTo(limit) >= 0;
  }

  private boolean isOutOfTime(long now) {
    Duration limit = executive.settings.timeLimit();
    long startedAt = executive.startedAt;
    return limit != null
        && startedAt != 0
        && Duration.ofNanos(now - startedAt).compareTo(limit) >= 0;
  }
}
