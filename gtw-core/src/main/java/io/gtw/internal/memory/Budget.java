package io.gtw.internal.memory;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The cap on event buffers and history together. Any thread may call it; it changes a slab at a
 * time, never an event at a time. Speculation may not use the last sixteenth, which is kept for the
 * events that cannot be put off.
 */
public final class Budget {
  private final long cap;
  private final AtomicLong held = new AtomicLong();
  private final AtomicLong peak = new AtomicLong();
  private volatile boolean refused;

  public Budget(long cap) {
    this.cap = cap;
  }

  public boolean tryReserve(long bytes, boolean speculative) {
    long limit = speculative ? cap - cap / 16 : cap;
    long before;
    do {
      before = held.get();
      if (bytes > limit - before) {
        refused = true;
        return false;
      }
    } while (!held.compareAndSet(before, before + bytes));
    if (before + bytes > peak.get()) {
      peak.accumulateAndGet(before + bytes, Math::max);
    }
    return true;
  }

  public void release(long bytes) {
    held.addAndGet(-bytes);
  }

  /** Whether the cap has ever stood in the way. */
  public boolean hasRefused() {
    return refused;
  }

  public long cap() {
    return cap;
  }

  public long held() {
    return held.get();
  }

  public long peak() {
    return peak.get();
  }
}
