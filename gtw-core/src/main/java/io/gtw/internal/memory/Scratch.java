package io.gtw.internal.memory;

import io.gtw.internal.jdk.RawMemory;

/** One off-heap buffer outside the pools, for an event that is kept on the heap. One thread's. */
public final class Scratch {
  private static final long FIRST_WORD = RawMemory.firstElementOffset(long[].class);

  private long address;
  private int bytes;

  /** Gives the buffer, with at least this much room and no particular contents. */
  public long ofAtLeast(int wanted) {
    if (wanted > bytes) {
      close();
      address = RawMemory.allocate(wanted);
      bytes = wanted;
    }
    return address;
  }

  /** Copies a whole event buffer to the heap. */
  public static long[] copyOf(long event) {
    long[] copy = new long[Event.bytesOfClass(Event.sizeClass(event)) / Long.BYTES];
    RawMemory.copy(null, event, copy, FIRST_WORD, (long) copy.length * Long.BYTES);
    return copy;
  }

  /** Copies a whole event buffer to this one. */
  public long draftOf(long event) {
    int size = Event.bytesOfClass(Event.sizeClass(event));
    long buffer = ofAtLeast(size);
    RawMemory.copy(null, event, null, buffer, size);
    return buffer;
  }

  /** Puts a copy in this buffer, where {@link Event} can read it. */
  public long load(long[] copy) {
    long buffer = ofAtLeast(copy.length * Long.BYTES);
    RawMemory.copy(copy, FIRST_WORD, null, buffer, (long) copy.length * Long.BYTES);
    return buffer;
  }

  public void close() {
    if (bytes > 0) {
      RawMemory.free(address, bytes);
      bytes = 0;
    }
  }
}
