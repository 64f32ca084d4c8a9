package io.gtw.internal.queue;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import java.util.function.LongUnaryOperator;

/**
 * The earliest events, sorted with the first at the end. A newcomer that belongs deep inside waits
 * in a heap instead, so that no insertion is linear among many simultaneous events.
 */
final class Bottom extends EventArrays {
  private static final int DEEPEST_INSERTION = 48;
  private static final int CROWD = 128;
  static final int MOST_LOADED_AHEAD = 512;

  /** The time and level of the last event that it was filled with. */
  private double lastTime = Instant.NEVER;

  private long lastLevel;

  private final Sorter sorter = new Sorter();
  private final Heap heap = new Heap();

  /** Puts the first event at the end, and says whether there is one. */
  boolean prepare() {
    if (heap.size > 0) {
      promote();
    }
    return size > 0;
  }

  private void promote() {
    if (size == 0 || precedes(heap.firstTime(), heap.first(), firstTime(), first())) {
      makeRoom(size + 1);
      set(size++, heap.firstTime(), heap.first());
      heap.removeFirst();
    }
  }

  double firstTime() {
    return times[size - 1];
  }

  long first() {
    return events[size - 1];
  }

  void removeFirst() {
    size--;
  }

  /** Whether an event comes after all that are here, in time or at least in step or priority. */
  boolean endsBefore(double time, long event) {
    return time > lastTime || (time == lastTime && Event.level(event) > lastLevel);
  }

  void insert(double time, long event) {
    int deepest = size - DEEPEST_INSERTION;
    if (deepest >= 0 && !precedes(time, event, times[deepest], events[deepest])) {
      heap.add(time, event);
    } else {
      makeRoom(size + 1);
      sink(size++, time, event);
    }
  }

  /** Sorts pairs that are nearly in order. */
  void finishSorting() {
    for (int i = 1; i < size; i++) {
      if (times[i - 1] <= times[i]) {
        sink(i, times[i], events[i]);
      }
    }
  }

  /** Puts a pair at an index, or as far below it as the order asks. */
  private void sink(int index, double time, long event) {
    int at = index;
    for (; at > 0 && precedes(times[at - 1], events[at - 1], time, event); at--) {
      set(at, times[at - 1], events[at - 1]);
    }
    set(at, time, event);
  }

  /** Whether so many events of different times have come that a rung would serve them better. */
  boolean isCrowded() {
    return heap.size > CROWD && heap.size > size && heap.hasMixedTimes();
  }

  void fill(Chunks chunks, long chain, BucketStatistics span) {
    sorter.sort(chunks, chain, span, this);
    lastTime = times[0];
    lastLevel = Event.level(events[0]);
  }

  /**
   * The buffers first: a loop whose loads do not depend on one another overlaps the most misses.
   */
  long loadAhead(LongUnaryOperator load) {
    long loaded = 0;
    int from = Math.max(0, size - MOST_LOADED_AHEAD);
    for (int i = from; i < size; i++) {
      loaded += Event.label(events[i]);
    }
    for (int i = from; i < size; i++) {
      loaded += load.applyAsLong(events[i]);
    }
    return loaded;
  }

  /** Moves every event to a chain, and gives the chain. */
  long drainTo(Chunks chunks, long chain) {
    lastTime = Instant.NEVER;
    return heap.appendAll(chunks, appendAll(chunks, chain));
  }
}
