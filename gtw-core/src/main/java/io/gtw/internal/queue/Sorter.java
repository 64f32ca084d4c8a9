package io.gtw.internal.queue;

import io.gtw.internal.memory.Event;
import java.util.Arrays;

/**
 * Sorts a bucket into the bottom. It deals the events to about as many bins, which takes no branch,
 * and an insertion pass then finds them nearly in order. Bins go by time, or where the times are
 * all equal, by step, priority and sender. A crowded bin is merge-sorted, so the worst case is n
 * log n.
 */
final class Sorter extends EventArrays {
  private static final int CROWDED_BIN = 24;

  private final long[] levels = new long[6];
  private int[] binOf = new int[FIRST_ROOM];
  private int[] binEnds = new int[FIRST_ROOM];

  void sort(Chunks chunks, long chain, BucketStatistics span, Bottom bottom) {
    if (span.count > binOf.length || span.count > bottom.times.length) {
      grow(span.count, bottom);
    }
    Arrays.fill(binEnds, 0, span.count, 0);
    gather(chunks, chain);
    if (span.isWide() || size == 1) {
      binByTime(span);
    } else {
      binBySender();
    }
    boolean crowded = placeBins() > CROWDED_BIN;
    deal(bottom);
    if (crowded) {
      sortCrowdedBins(bottom);
    }
    bottom.finishSorting();
  }

  private void grow(int count, Bottom bottom) {
    makeRoom(count);
    bottom.makeRoom(count);
    binOf = new int[times.length];
    binEnds = new int[times.length];
  }

  /** Turns each bin's count into its start, and gives the largest count. */
  private int placeBins() {
    int fullest = 0;
    int[] ends = binEnds;
    for (int bin = 0, start = 0, bins = size; bin < bins; bin++) {
      int inBin = ends[bin];
      fullest = Math.max(fullest, inBin);
      ends[bin] = start;
      start += inBin;
    }
    return fullest;
  }

  private void deal(Bottom bottom) {
    bottom.size = size;
    for (int i = 0; i < size; i++) {
      bottom.set(binEnds[binOf[i]]++, times[i], events[i]);
    }
  }

  /** Newest first: one sender's simultaneous events are then in the bottom's order already. */
  private void gather(Chunks chunks, long chain) {
    int gathered = 0;
    for (long end = chain; end != Chunks.EMPTY; end = chunks.release(end)) {
      for (long pair = end - Chunks.PAIR_BYTES, first = Chunks.firstPair(end);
          pair >= first;
          pair -= Chunks.PAIR_BYTES) {
        set(gathered++, Chunks.timeAt(pair), Chunks.eventAt(pair));
      }
    }
    size = gathered;
  }

  private void binByTime(BucketStatistics span) {
    double binsPerTime = size / (span.greatest - span.least);
    for (int i = 0; i < size; i++) {
      put(i, (int) ((span.greatest - times[i]) * binsPerTime));
    }
  }

  /** With more steps and priorities than it has room for, all go in one bin. */
  private void binBySender() {
    int kinds = 0;
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int i = 0; i < size; i++) {
      kinds = noteLevel(Event.level(events[i]), kinds);
      // Senders are ordered as unsigned numbers.
      binOf[i] = Event.sender(events[i]) + Integer.MIN_VALUE;
      least = Math.min(least, binOf[i]);
      greatest = Math.max(greatest, binOf[i]);
    }
    double senders = 1.0 + greatest - least;
    double binsPerSender = kinds > levels.length ? 0 : size / senders / kinds;
    for (int i = 0; i < size; i++) {
      long level = Event.level(events[i]);
      long later = 0;
      for (int kind = Math.min(kinds, levels.length) - 1; kind >= 0; kind--) {
        later += (level - levels[kind]) >>> 63;
      }
      put(i, (int) ((later * senders + greatest - binOf[i]) * binsPerSender));
    }
  }

  /** Gives how many levels there are with this one, up to one more than there is room for. */
  private int noteLevel(long level, int kinds) {
    long absent = -1;
    for (int kind = Math.min(kinds, levels.length) - 1; kind >= 0; kind--) {
      absent &= (level - levels[kind]) | (levels[kind] - level);
    }
    if (absent >= 0) {
      return kinds;
    }
    if (kinds < levels.length) {
      levels[kinds] = level;
    }
    return Math.min(kinds, levels.length) + 1;
  }

  private void put(int index, int bin) {
    binOf[index] = Math.min(size - 1, bin);
    binEnds[binOf[index]]++;
  }

  private void sortCrowdedBins(Bottom bottom) {
    for (int bin = 0, start = 0; bin < size; start = binEnds[bin++]) {
      if (binEnds[bin] - start > CROWDED_BIN) {
        mergeSort(bottom, start, binEnds[bin]);
      }
    }
  }

  private void mergeSort(EventArrays pairs, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(pairs, from, middle);
    mergeSort(pairs, middle, to);
    if (!precedes(
        pairs.times[middle - 1],
        pairs.events[middle - 1],
        pairs.times[middle],
        pairs.events[middle])) {
      return;
    }
    System.arraycopy(pairs.times, from, times, from, middle - from);
    System.arraycopy(pairs.events, from, events, from, middle - from);
    for (int left = from, right = middle, at = from; left < middle; at++) {
      if (right < to
          && precedes(times[left], events[left], pairs.times[right], pairs.events[right])) {
        pairs.set(at, pairs.times[right], pairs.events[right++]);
      } else {
        pairs.set(at, times[left], events[left++]);
      }
    }
  }
}
