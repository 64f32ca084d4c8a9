package io.gtw.internal.run;

import io.gtw.internal.base.Fatal;
import io.gtw.internal.base.HeapReserve;
import io.gtw.internal.platform.Pinning;
import io.gtw.internal.state.ScopedThread;
import io.gtw.internal.sync.Doorbell;
import io.gtw.internal.worker.CheckedWorker;
import io.gtw.internal.worker.SharedState;
import io.gtw.internal.worker.Worker;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/**
 * The threads of a run, one for each worker. The last to arrive at a barrier runs it; the phaser
 * orders that after all that the others did, and before all that they do next.
 */
final class WorkerThreads {
  private static final int SPINS = 2000;
  private static final int YIELDS = 200;
  private static final int PACED_YIELDS = 4;
  private static final long SHORTEST_PARK_NANOS = 50_000;
  private static final long LONGEST_PARK_NANOS = 50_000_000;

  private final Executive executive;
  private final SharedState shared;
  private final Workers workers;
  private final Thread[] threads;
  private final Phaser phaser;
  private final AtomicInteger running;
  private final Pinning pinning = new Pinning();
  private final AtomicReference<@Nullable Throwable> fatal = new AtomicReference<>();

  WorkerThreads(Executive executive, JitWarmUp warmUp) {
    this.executive = executive;
    shared = executive.shared;
    workers = executive.workers;
    int count = workers.count();
    threads = new Thread[count];
    running = new AtomicInteger(count);

    phaser =
        new Phaser(count) {
          @Override
          protected boolean onAdvance(int phase, int parties) {
            boolean goesOn = executive.barrier.run();
            if (goesOn && shared.placement.active > 1 && !shared.settings.isPaced()) {
              warmUp.run();
            }
            return !goesOn;
          }
        };
    for (int i = 0; i < count; i++) {
      int worker = i;
      threads[i] = new ScopedThread(() -> serve(worker), "gtw-worker-" + i);
    }
  }

  void start() {
    executive.addUser();
    for (int i = 0; i < threads.length; i++) {
      try {
        threads[i].start();
      } catch (OutOfMemoryError e) {
        abort(new Fatal("the system refused worker " + i + ": use fewer"));
        leave(threads.length - i);
        return;
      }
    }
  }

  private void serve(int id) {
    Seat seat = new Seat();
    try {
      seat.take(id);
      if (workers.get(id) == null) {
        workers.all[id] =
            shared.settings.checked() ? new CheckedWorker(shared, id) : new Worker(shared, id);
      }
      Worker worker = workers.get(id);
      while (passBarrier()) {
        seat.take(id);
        if (!worker.isResting()) {
          work(worker, seat.pinned ? SPINS : 0);
        }
      }
    } catch (Throwable thrown) {
      abort(thrown);
    } finally {
      pinning.release(id);
      leave(1);
    }
  }

  /** One thread's CPU. It is pinned while several workers run, if there is a CPU for each. */
  private final class Seat {
    boolean pinned;
    private final boolean wanted = threads.length <= Runtime.getRuntime().availableProcessors();
    private int among = 1;

    void take(int id) {
      if (wanted && shared.placement.active != among) {
        among = shared.placement.active;
        pinned = pinning.pin(id, among);
      }
    }
  }

  /** Says whether the run goes on. */
  private boolean passBarrier() {
    phaser.arriveAndAwaitAdvance();
    return !phaser.isTerminated();
  }

  /** A worker that may share its core does not spin, since it could be holding up the other. */
  private void work(Worker worker, int mostSpins) {
    boolean paced = shared.settings.isPaced();
    int spins = paced ? 0 : mostSpins;
    int yields = paced ? PACED_YIELDS : YIELDS;
    IdleStrategy idle =
        new BackoffIdleStrategy(
            spins, yields, paced ? LONGEST_PARK_NANOS : SHORTEST_PARK_NANOS, LONGEST_PARK_NANOS);
    Doorbell doorbell = shared.queues[worker.id].doorbell();
    int sleepy = spins + yields / 2;
    int idleSteps = 0;
    long idleSince = 0;
    long lastIdle = 0;
    long began = System.nanoTime();
    while (!worker.isPaused() && fatal.get() == null) {
      if (!worker.step()) {
        idleSince = idleSteps == 0 ? System.nanoTime() : idleSince;
        if (idleSteps < sleepy && ++idleSteps == sleepy) {
          doorbell.announceSleep();
        }
        idle.idle();
        lastIdle = System.nanoTime();
      } else if (idleSteps > 0) {
        if (idleSteps == sleepy) {
          doorbell.announceAwake();
        }
        worker.meter.idleNanos += lastIdle - idleSince;
        idleSteps = 0;
        idle.reset();
      }
    }
    doorbell.announceAwake();
    worker.meter.idleNanos += idleSteps > 0 ? lastIdle - idleSince : 0;
    worker.meter.activeNanos += System.nanoTime() - began;
  }

  private void leave(int count) {
    if (running.addAndGet(-count) == 0) {
      executive.leave();
      shared.collector.wake();
    }
  }

  /** Makes every worker leave as soon as its handler returns. Any thread may call this. */
  void abort(Throwable cause) {
    HeapReserve.releaseFor(cause);
    fatal.compareAndSet(null, cause);
    phaser.forceTermination();
    shared.signals.pause();
    shared.collector.wake();
  }

  /** What ended the run before its time, if anything. */
  @Nullable Throwable fatal() {
    return fatal.get();
  }

  boolean isDone() {
    return running.get() == 0;
  }

  boolean isPinned() {
    return shared.placement.active > 1 && pinning.covers(shared.placement.active);
  }

  /** Waits for threads that have {@linkplain #isDone left}. */
  void join() {
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        Thread.yield();
      }
    }
  }
}
