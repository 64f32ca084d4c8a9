package io.gtw.internal.queue;

import io.gtw.internal.memory.Event;
import java.util.Arrays;

/**
 * Sorts a bucket into the bottom. It deals the events to about as many bins, which takes no branch,
 * and an insertion pass then finds them nearly in order. Bins go by time, or by sender where the
 * times and priorities are all equal. A crowded bin is merge-sorted, so the worst case is n log n.
 */
final class Sorter extends Pairs {
  private static final int CROWDED_BIN = 24;

  private int[] binOf = new int[64];
  private int[] binEnds = new int[64];

  void sort(Chunks chunks, int chain, Span span, Bottom bottom) {
    gather(chunks, chain, span.count);
    int count = size;
    Arrays.fill(binEnds, 0, count, 0);
    if (span.isWide()) {
      binByTime(span);
    } else {
      binBySender();
    }
    int fullest = 0;
    for (int bin = 0, start = 0; bin < count; bin++) {
      int inBin = binEnds[bin];
      fullest = Math.max(fullest, inBin);
      binEnds[bin] = start;
      start += inBin;
    }
    bottom.makeRoom(count);
    bottom.size = count;
    for (int i = 0; i < count; i++) {
      bottom.set(binEnds[binOf[i]]++, times[i], events[i]);
    }
    if (fullest > CROWDED_BIN) {
      sortCrowdedBins(bottom);
    }
    for (int i = 1; i < count; i++) {
      if (bottom.times[i - 1] <= bottom.times[i]) {
        bottom.sink(i, bottom.times[i], bottom.events[i]);
      }
    }
  }

  /** Newest first: one sender's simultaneous events are then in the bottom's order already. */
  private void gather(Chunks chunks, int chain, int count) {
    makeRoom(count);
    if (count > binOf.length) {
      binOf = new int[times.length];
      binEnds = new int[times.length];
    }
    int gathered = 0;
    for (int end = chain; end != Chunks.EMPTY; end = chunks.release(end)) {
      for (int pair = end - 2, first = Chunks.firstPair(end); pair >= first; pair -= 2) {
        set(gathered++, chunks.timeAt(pair), chunks.eventAt(pair));
      }
    }
    size = gathered;
  }

  private void binByTime(Span span) {
    double binsPerTime = size / (span.greatest - span.least);
    for (int i = 0; i < size; i++) {
      put(i, (int) ((span.greatest - times[i]) * binsPerTime));
    }
  }

  private void binBySender() {
    long stepAndPriority = Event.rank(events[0]) >>> 16;
    long differences = 0;
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int i = 0; i < size; i++) {
      differences |= (Event.rank(events[i]) >>> 16) ^ stepAndPriority;
      // Senders are ordered as unsigned numbers.
      binOf[i] = Event.sender(events[i]) + Integer.MIN_VALUE;
      least = Math.min(least, binOf[i]);
      greatest = Math.max(greatest, binOf[i]);
    }
    double binsPerSender = differences == 0 ? size / (1.0 + greatest - least) : 0;
    for (int i = 0; i < size; i++) {
      put(i, (int) (((double) greatest - binOf[i]) * binsPerSender));
    }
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

  private void mergeSort(Pairs pairs, int from, int to) {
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
