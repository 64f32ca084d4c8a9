package io.gtw.internal.run;

import io.gtw.internal.base.Placement;
import io.gtw.internal.platform.Machine;
import io.gtw.internal.worker.Worker;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Lets the workers take turns on one thread while the JIT compiles them. Code that is still being
 * profiled writes counters that all threads share, and is many times slower on two cores than on
 * one; and the compiler needs a core as well. It ends when the process's other threads go quiet.
 */
final class JitWarmUp {
  private static final long LOOK_NANOS = 70_000_000;
  private static final int LEAST_LOOKS = 4;

  /** The compiler is at work if the other threads use this much of a CPU. */
  private static final double BUSY = 0.35;

  /**
   * Some turns are long, most of them early, so that the JIT sees stragglers and waits before it
   * compiles.
   */
  private static final int UNEVEN_TURNS = 400;

  private static final int LONG_TURN = 24;

  /** The most that is left of the process's one warm-up. */
  private static final AtomicLong NANOS_LEFT = new AtomicLong(1_500_000_000);

  /** Whether the workers are taking turns now, so that their times mean nothing. */
  volatile boolean running;

  private int turns;
  private int looks;
  private final Workers workers;
  private final Placement placement;

  JitWarmUp(Workers workers, Placement placement) {
    this.workers = workers;
    this.placement = placement;
  }

  /** Called at the end of a barrier. It returns early if another is due. */
  void run() {
    long left = NANOS_LEFT.getAndSet(0);
    running = left > 0;
    while (left > 0 && !isPaused()) {
      long began = System.nanoTime();
      long cpu = Machine.processCpuNanos();
      long now = takeTurnsUntil(began + LOOK_NANOS);
      boolean quiet = Machine.processCpuNanos() - cpu < (1 + BUSY) * (now - began);
      left = ++looks >= LEAST_LOOKS && quiet && !isPaused() ? 0 : left - (now - began);
    }
    running = false;
    NANOS_LEFT.addAndGet(Math.max(0, left));
  }

  /** Gives the time at which it stopped. */
  private long takeTurnsUntil(long deadline) {
    long now = System.nanoTime();
    for (; now < deadline && !isPaused(); now = System.nanoTime()) {
      Worker worker = workers.get(turns % placement.active);
      int steps = turns % (turns < UNEVEN_TURNS ? 7 : 511) == 0 ? LONG_TURN : 1;
      for (; steps > 0 && !isPaused() && System.nanoTime() < deadline; steps--) {
        worker.step();
      }
      turns++;
    }
    return now;
  }

  private boolean isPaused() {
    return workers.get(0).isPaused();
  }
}
