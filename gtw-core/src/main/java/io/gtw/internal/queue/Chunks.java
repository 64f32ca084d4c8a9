package io.gtw.internal.queue;

import io.gtw.internal.memory.LongStack;
import java.util.Arrays;

/**
 * The storage of all buckets, in one array. A bucket is a chain of chunks, known by the index at
 * which its newest chunk ends. A chunk holds the chain before it, a spare word, and then pairs of a
 * time's bits and an address.
 */
final class Chunks {
  static final int EMPTY = 0;

  private static final int WORDS = 32;
  private static final int LINK_WORDS = 2;

  long[] words = new long[16 * WORDS];
  private int unused = WORDS;
  private int free = EMPTY;

  /** Adds a pair to a chain, and gives the chain's new name. */
  int append(int chain, double time, long event) {
    int at = (chain & (WORDS - 1)) == 0 ? extend(chain) : chain;
    words[at] = Double.doubleToRawLongBits(time);
    words[at + 1] = event;
    return at + 2;
  }

  private int extend(int chain) {
    int chunk = free;
    if (chunk != EMPTY) {
      free = (int) words[chunk];
    } else {
      if (unused == words.length) {
        grow();
      }
      chunk = unused;
      unused += WORDS;
    }
    words[chunk] = chain;
    return chunk + LINK_WORDS;
  }

  private void grow() {
    long larger = Math.min(Integer.MAX_VALUE, unused + unused / 2L) & -WORDS;
    if (larger == unused) {
      throw new OutOfMemoryError("a worker holds at most a billion pending events");
    }
    words = Arrays.copyOf(words, (int) larger);
  }

  /** The index of the first pair in the chain's newest chunk. */
  static int firstPair(int chain) {
    return ((chain - 1) & -WORDS) + LINK_WORDS;
  }

  double timeAt(int pair) {
    return Double.longBitsToDouble(words[pair]);
  }

  long eventAt(int pair) {
    return words[pair + 1];
  }

  /** The chain without its newest chunk. */
  int rest(int chain) {
    return (int) words[firstPair(chain) - LINK_WORDS];
  }

  /** Frees the newest chunk, and gives the rest. */
  int release(int chain) {
    int rest = rest(chain);
    int chunk = firstPair(chain) - LINK_WORDS;
    words[chunk] = free;
    free = chunk;
    return rest;
  }

  void drain(int chain, LongStack events) {
    for (int end = chain; end != EMPTY; end = release(end)) {
      for (int pair = firstPair(end); pair < end; pair += 2) {
        events.push(eventAt(pair));
      }
    }
  }
}
