package io.gtw.internal.sync;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Rare requests to all workers, in one word that they read before each event and that stays in
 * their caches until somebody changes it. Every access is volatile, and any thread may signal.
 */
public final class Signals {
  private static final int WORD = 16;
  private static final int STARVED_AT = WORD + 1;
  private static final long PAUSE = 1;
  private static final long SHORTAGE = 1L << 1;
  private static final long TICK = 1L << 32;

  private final AtomicLongArray padded = new AtomicLongArray(2 * WORD + 2);
  private final MessageQueue[] queues;
  private final AtomicBoolean repackWanted = new AtomicBoolean();

  public Signals(MessageQueue[] queues) {
    this.queues = queues;
  }

  public long read() {
    return padded.get(WORD);
  }

  /** Asks every worker to leave its loop for a barrier. */
  public void pause() {
    padded.getAndUpdate(WORD, word -> word | PAUSE);
    wakeAll();
  }

  /** Ends a barrier. */
  public void resume() {
    padded.getAndUpdate(WORD, word -> word & ~PAUSE);
  }

  /** Pauses the workers, so that their buffers can be repacked. */
  public void requestRepack() {
    repackWanted.set(true);
    pause();
  }

  /** Says whether a repack has been requested since this was last called. */
  public boolean takeRepackRequest() {
    return repackWanted.getAndSet(false);
  }

  public static boolean isPaused(long word) {
    return (word & PAUSE) != 0;
  }

  /** Asks every worker for its committed output and its counts. */
  public void tick() {
    padded.addAndGet(WORD, TICK);
    wakeAll();
  }

  public static int ticks(long word) {
    return (int) (word / TICK);
  }

  /** Asks every worker to give back memory, for an event at this time that found none. */
  public void shortage(double time) {
    padded.set(STARVED_AT, Double.doubleToRawLongBits(time));
    padded.getAndUpdate(WORD, word -> (word & -TICK) | ((word + SHORTAGE) & (TICK - 1)));
    wakeAll();
  }

  public static int shortages(long word) {
    return (int) word >>> 1;
  }

  /** The time given with a recent shortage. */
  public double starvedAt() {
    return Double.longBitsToDouble(padded.get(STARVED_AT));
  }

  public void wakeAll() {
    for (MessageQueue queue : queues) {
      queue.doorbell().ring();
    }
  }
}
