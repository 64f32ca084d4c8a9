package io.gtw.internal.sync;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * One worker's word to another that it will publish no event, and cancel none, before a time.
 *
 * <p>The sender publishes its batches and then raises this; the receiver reads this and then drains
 * its queue. The accesses are volatile, so the receiver then holds every event before the time.
 */
public final class Appointment {
  private static final int TIME = 16;

  private final AtomicLongArray padded = new AtomicLongArray(2 * TIME);
  private final Doorbell receiver;

  public Appointment(Doorbell receiver) {
    this.receiver = receiver;
  }

  /** The sender alone calls this. */
  public void raiseTo(double time) {
    if (time > time()) {
      padded.set(TIME, Double.doubleToRawLongBits(time));
      receiver.ring();
    }
  }

  public double time() {
    return Double.longBitsToDouble(padded.get(TIME));
  }

  /** No worker may be running. */
  public void reset() {
    padded.set(TIME, 0);
  }
}
