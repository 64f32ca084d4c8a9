package io.gtw.bench.queues;

import io.gtw.internal.memory.Event;
import java.util.Arrays;

/** An implicit heap with four children a node. Times are kept as bits, which compare as they do. */
final class DaryHeap implements PendingEvents {
  private static final int CHILDREN = 4;

  private long[] times = new long[64];
  private long[] events = new long[64];
  private int size;

  @Override
  public void add(double time, long event) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      events = Arrays.copyOf(events, 2 * size);
    }
    rise(size++, Double.doubleToRawLongBits(time), event);
  }

  @Override
  public double firstTime() {
    return Double.longBitsToDouble(times[0]);
  }

  /** The hole goes all the way down, since the last event would seldom stop it. */
  @Override
  public long takeFirst() {
    long first = events[0];
    size--;
    int hole = 0;
    for (int eldest = 1; eldest < size; eldest = CHILDREN * hole + 1) {
      int child = eldest + CHILDREN <= size ? earliestOfFour(eldest) : earliest(eldest, size);
      move(child, hole);
      hole = child;
    }
    rise(hole, times[size], events[size]);
    return first;
  }

  /** Chooses by arithmetic, because no branch on these comparisons could be predicted. */
  private int earliestOfFour(int from) {
    long gap = times[from + 1] - times[from];
    long otherGap = times[from + 3] - times[from + 2];
    int one = from + (int) (gap >>> 63);
    int other = from + 2 + (int) (otherGap >>> 63);
    long lastGap = times[other] - times[one];
    if (gap == 0 || otherGap == 0 || lastGap == 0) {
      return earliest(from, from + CHILDREN);
    }
    return one + ((other - one) & (int) (lastGap >> 63));
  }

  private int earliest(int from, int to) {
    int best = from;
    for (int i = from + 1; i < to; i++) {
      best = comesBefore(times[i], events[i], best) ? i : best;
    }
    return best;
  }

  private void rise(int hole, long time, long event) {
    int at = hole;
    while (at > 0 && comesBefore(time, event, (at - 1) / CHILDREN)) {
      move((at - 1) / CHILDREN, at);
      at = (at - 1) / CHILDREN;
    }
    times[at] = time;
    events[at] = event;
  }

  private boolean comesBefore(long time, long event, int index) {
    return time == times[index] ? Event.winsTie(event, events[index]) : time < times[index];
  }

  private void move(int from, int to) {
    times[to] = times[from];
    events[to] = events[from];
  }
}
