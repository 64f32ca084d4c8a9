package io.gtw.internal.kernel;

import io.gtw.internal.platform.Machine;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Lets the workers take turns on one thread while the JIT compiles them. Code that is still being
 * profiled writes counters that all threads share, and is many times slower on two cores than on
 * one; and the compiler needs a core as well. It ends when the process's other threads go quiet.
 */
final class WarmUp {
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

  private final Executive executive;
  private int turns;
  private int looks;

  WarmUp(Executive executive) {
    this.executive = executive;
  }

  /** Called at the end of an intermission. It returns early if another is due. */
  void run() {
    long left = NANOS_LEFT.getAndSet(0);
    executive.warmingUp = left > 0;
    while (left > 0 && !isPaused()) {
      long began = System.nanoTime();
      long cpu = Machine.processCpuNanos();
      long now = takeTurnsUntil(began + LOOK_NANOS);
      boolean quiet = Machine.processCpuNanos() - cpu < (1 + BUSY) * (now - began);
      left = ++looks >= LEAST_LOOKS && quiet && !isPaused() ? 0 : left - (now - began);
    }
    executive.warmingUp = false;
    NANOS_LEFT.addAndGet(Math.max(0, left));
  }

  /** Gives the time at which it stopped. */
  private long takeTurnsUntil(long deadline) {
    long now = System.nanoTime();
    for (; now < deadline && !isPaused(); now = System.nanoTime()) {
      Worker worker = executive.workers[turns % executive.active];
      int steps = turns % (turns < UNEVEN_TURNS ? 7 : 511) == 0 ? LONG_TURN : 1;
      for (; steps > 0 && !isPaused() && System.nanoTime() < deadline; steps--) {
        worker.step();
      }
      turns++;
    }
    return now;
  }

  private boolean isPaused() {
    return executive.workers[0].isPaused();
  }
}
