package io.gtw.stress;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;

/**
 * The off-heap memory of all the states in one JVM. A state borrows single pages, and its arbiter
 * gives them back.
 */
final class Pages {
  /** The size class in which a slab is one buffer, so that a pool passes each on at once. */
  static final int SIZE_CLASS = Event.sizeClassFor(Slabs.PAGE - Event.HEADER_BYTES);

  static final Slabs SLABS = new Slabs(new Budget(1L << 30), 3);

  private Pages() {}

  /** A new buffer, with an event from worker 0. */
  static long event(double time, long message) {
    return write(SLABS.take(0, SIZE_CLASS, false), time, message);
  }

  static long write(long buffer, double time, long message) {
    Event.write(buffer, time, 0, 0, 0, Event.labelOf(0, 0, SIZE_CLASS, 0));
    RawMemory.putLong(lastWord(buffer), message);
    return buffer;
  }

  static long message(long event) {
    return RawMemory.getLong(lastWord(event));
  }

  /** Far from the header, so that the two do not travel in one cache line. */
  private static long lastWord(long buffer) {
    return buffer + Slabs.PAGE - Long.BYTES;
  }
}
