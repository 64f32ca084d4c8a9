package io.gtw.internal.run;

import io.gtw.internal.balance.Activity;
import io.gtw.internal.base.Failure;
import io.gtw.internal.base.Fatal;
import io.gtw.internal.commit.Collector;
import io.gtw.internal.pool.CheckedStrategy;
import io.gtw.internal.worker.SharedState;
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
  private final SharedState shared;
  private final Barrier barrier;
  private final RunClock clock;
  private final Client client;
  private final Collector collector;
  private final WorkerThreads threads;
  private final Watchdog watchdog;
  private final @Nullable Pacer pacer;
  private final Rebalancer rebalancer;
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
    shared = executive.shared;
    barrier = executive.barrier;
    clock = executive.clock;
    client = executive.client;
    collector = shared.collector;
    Workers workers = executive.workers;
    JitWarmUp warmUp = new JitWarmUp(workers, shared.placement);
    threads = new WorkerThreads(executive, warmUp);
    pacer =
        shared.settings.isPaced()
            ? new Pacer(clock, barrier, collector, shared.injections, shared.signals)
            : null;
    watchdog = new Watchdog(workers, shared.settings, client::warn);
    rebalancer = new Rebalancer(shared, workers, barrier, client::placement, warmUp);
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
    threads.start();
    Failure stuck = null;
    while (!threads.isDone() && stuck == null) {
      LockSupport.parkNanos(this, sleep);
      interrupted |= Thread.interrupted();
      try {
        stuck = watch();
      } catch (RuntimeException | Error e) {
        threads.abort(e);
      }
    }
    if (stuck == null) {
      threads.join();
    } else {
      threads.abort(stuck);
    }
    Throwable fatal = threads.fatal();
    if (fatal != null) {
      throw unchecked(fatal);
    }
    Outcome outcome = executive.finish(threads.isPinned());
    if (pacer == null) {
      return outcome;
    }
    pacer.noteCommitted(collector.time(), executive.clockTime());
    return outcome.withLateness(pacer.worstLateness);
  }

  /** What the starting thread should throw for what ended a worker. */
  static RuntimeException unchecked(Throwable fatal) {
    if (fatal instanceof Fatal ended) {
      return ended.failure;
    }
    if (fatal instanceof CheckedStrategy.Breach) {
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
    boolean aborted = threads.fatal() != null;
    if (!aborted && clock.startedAt != 0) {
      collect(now);
    }
    if (!stopping && (interrupted || isOutOfTime(now))) {
      stopping = true;
      barrier.interrupt();
    }
    return watchdog.look(now, stopping || aborted || isLateToStart(now));
  }

  private void collect(long now) {
    if (collector.poll() && (awaitingAnswers || pacer != null)) {
      awaitingAnswers = false;
      double time = Math.min(collector.time(), barrier.endTime);
      if (Double.isFinite(time) && now - lastProgress >= TICK_NANOS / 2) {
        lastProgress = now;
        if (time < barrier.endTime) {
          collector.resolution.reach(time);
        }
        takeStock(time, now);
      }
    }
    if (pacer != null) {
      client.flush();
      sleep = pacer.pace(System.nanoTime());
    } else if (!awaitingAnswers && (collector.takeHurry() || now - lastTick >= TICK_NANOS)) {
      awaitingAnswers = true;
      lastTick = now;
      collector.tick(shared.signals);
    }
  }

  private void takeStock(double time, long now) {
    List<Activity> workers = collector.activities();
    client.progress(
        time,
        workers.stream().mapToLong(Activity::committed).sum(),
        workers.stream().mapToLong(Activity::rolledBack).sum(),
        shared.budget.held(),
        Math.max(0, now - clock.startedAt) / 1e9);
    if (pacer == null && !stopping) {
      rebalancer.steer(workers, barrier.endTime - time, now);
    }
    Duration period = executive.pauseEvery;
    if (period != null && !pausing && Duration.ofNanos(now - began).compareTo(period) >= 0) {
      pausing = true;
      barrier.pauseAtNextCut();
    }
  }

  /** The time limit counts from the first event, which an endless {@code start} would put off. */
  private boolean isLateToStart(long now) {
    Duration limit = shared.settings.timeLimit();
    return limit != null
        && clock.startedAt == 0
        && Duration.ofNanos(now - began).minus(shared.settings.patience()).compareTo(limit) >= 0;
  }

  private boolean isOutOfTime(long now) {
    Duration limit = shared.settings.timeLimit();
    long startedAt = clock.startedAt;
    return limit != null
        && startedAt != 0
        && Duration.ofNanos(now - startedAt).compareTo(limit) >= 0;
  }
}
