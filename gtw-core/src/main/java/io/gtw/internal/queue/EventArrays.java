package io.gtw.internal.queue;

import io.gtw.internal.memory.Event;
import java.util.Arrays;

/** Events' times and addresses in parallel arrays, for the bottom and its sorter. */
class EventArrays {
  /** Enough for any ordinary bucket, so that compiled code rarely meets growth. */
  static final int FIRST_ROOM = 512;

  double[] times = new double[FIRST_ROOM];
  long[] events = new long[FIRST_ROOM];
  int size;

  static boolean precedes(double time, long event, double otherTime, long other) {
    return time < otherTime || (time == otherTime && Event.winsTie(event, other));
  }

  final void makeRoom(int count) {
    if (count > times.length) {
      times = Arrays.copyOf(times, count + count / 2);
      events = Arrays.copyOf(events, times.length);
    }
  }

  final void set(int index, double time, long event) {
    times[index] = time;
    events[index] = event;
  }

  /** Moves every pair to a chain, and gives the chain. */
  final long appendAll(Chunks chunks, long chain) {
    long end = chain;
    for (; size > 0; size--) {
      end = chunks.append(end, times[size - 1], events[size - 1]);
    }
    return end;
  }
}
