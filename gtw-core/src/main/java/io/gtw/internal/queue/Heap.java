package io.gtw.internal.queue;

/** A binary heap in the order of events. */
final class Heap extends Pairs {
  private boolean mixedTimes;

  /** Whether it has held two different times since it was last empty. */
  boolean hasMixedTimes() {
    return mixedTimes;
  }

  void add(double time, long event) {
    mixedTimes = size > 0 && (mixedTimes || time != times[0]);
    makeRoom(size + 1);
    rise(size++, time, event);
  }

  /** Moves the hole to a leaf and lets the last pair rise from there, which halves the compares. */
  void removeFirst() {
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int right = child + 1;
      int earlier =
          right < size && precedes(times[right], events[right], times[child], events[child])
              ? right
              : child;
      set(hole, times[earlier], events[earlier]);
      hole = earlier;
    }
    rise(hole, times[size], events[size]);
  }

  private void rise(int from, double time, long event) {
    int at = from;
    while (at > 0 && precedes(time, event, times[(at - 1) / 2], events[(at - 1) / 2])) {
      set(at, times[(at - 1) / 2], events[(at - 1) / 2]);
      at = (at - 1) / 2;
    }
    set(at, time, event);
  }
}
