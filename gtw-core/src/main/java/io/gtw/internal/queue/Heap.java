package io.gtw.internal.queue;

import io.gtw.internal.memory.Event;
import java.util.Arrays;

/**
 * A binary heap in the order of events. Its events often tie in time, so an entry holds the whole
 * key, and no comparison loads a buffer: the time's bits, the rank, the serial, and the address.
 */
final class Heap {
  private static final int WORDS = 4;
  private static final int RANK = 1;
  private static final int SERIAL = 2;
  private static final int ADDRESS = 3;

  int size;

  /** Entry 0 is unused, so that two children stand in one cache line's worth of words. */
  private long[] words = new long[WORDS * EventArrays.FIRST_ROOM];

  private boolean mixedTimes;

  /** Whether it has held two different times since it was last empty. */
  boolean hasMixedTimes() {
    return mixedTimes;
  }

  double firstTime() {
    return Double.longBitsToDouble(words[WORDS]);
  }

  long first() {
    return words[WORDS + ADDRESS];
  }

  void add(double time, long event) {
    mixedTimes = size > 0 && (mixedTimes || time != firstTime());
    if (WORDS * (++size + 1) > words.length) {
      words = Arrays.copyOf(words, WORDS * (size + size / 2));
    }
    rise(size, Double.doubleToRawLongBits(time), Event.rank(event), Event.serial(event), event);
  }

  /**
   * Moves the hole to a leaf and lets the last entry rise from there, which halves the compares.
   */
  void removeFirst() {
    int last = WORDS * size--;
    int hole = 1;
    for (int child = 2; child <= size; child = 2 * hole) {
      // The last entry still stands in its place, so there is always a right child to read.
      int earlier = child + rightFirst(WORDS * child);
      if (earlier > size) {
        break;
      }
      move(earlier, hole);
      hole = earlier;
    }
    rise(hole, words[last], words[last + RANK], words[last + SERIAL], words[last + ADDRESS]);
  }

  /** 1 or 0. Only the serial decides at random, and that takes no branch. */
  private int rightFirst(int left) {
    int right = left + WORDS;
    if (words[left] != words[right]) {
      return (int) ((words[right] - words[left]) >>> 63);
    }
    if (words[left + RANK] != words[right + RANK]) {
      return words[right + RANK] < words[left + RANK] ? 1 : 0;
    }
    long one = words[right + SERIAL];
    long other = words[left + SERIAL];
    long difference = one - other;
    return (int) ((difference ^ ((one ^ other) & (difference ^ one))) >>> 63);
  }

  private void rise(int from, long time, long rank, long serial, long event) {
    int at = from;
    for (; at > 1 && precedes(time, rank, serial, WORDS * (at / 2)); at /= 2) {
      move(at / 2, at);
    }
    words[WORDS * at] = time;
    words[WORDS * at + RANK] = rank;
    words[WORDS * at + SERIAL] = serial;
    words[WORDS * at + ADDRESS] = event;
  }

  private boolean precedes(long time, long rank, long serial, int other) {
    if (time != words[other]) {
      return time < words[other];
    }
    return rank != words[other + RANK]
        ? rank < words[other + RANK]
        : serial < words[other + SERIAL];
  }

  private void move(int from, int to) {
    for (int i = 0; i < WORDS; i++) {
      words[WORDS * to + i] = words[WORDS * from + i];
    }
  }

  /** Moves every event to a chain, and gives the chain. */
  long appendAll(Chunks chunks, long chain) {
    long end = chain;
    for (; size > 0; size--) {
      double time = Double.longBitsToDouble(words[WORDS * size]);
      end = chunks.append(end, time, words[WORDS * size + ADDRESS]);
    }
    return end;
  }
}
