package io.gtw.internal.sync;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Wakes a worker that has given up its core.
 *
 * <p>The worker announces that it may sleep, looks for work once more, and only then parks. A
 * ringer first makes the work visible with a volatile write or a fence, and then reads the
 * announcement. All four are sequentially consistent, so one of the two sees the other.
 */
public final class Doorbell {
  /** The middle of the array, so that nothing written often shares its cache line. */
  private static final int SLEEPER = 32;

  private final AtomicReferenceArray<@Nullable Thread> padded =
      new AtomicReferenceArray<>(2 * SLEEPER);

  /** The owner calls this before its last look for work. */
  public void announceSleep() {
    padded.set(SLEEPER, Thread.currentThread());
  }

  /** The owner calls this when it has found work. */
  public void announceAwake() {
    padded.set(SLEEPER, null);
  }

  /** Any thread may call this. Says whether the owner had announced sleep. */
  public boolean ring() {
    Thread sleeper = padded.get(SLEEPER);
    if (sleeper == null) {
      return false;
    }
    LockSupport.unpark(sleeper);
    return true;
  }
}
