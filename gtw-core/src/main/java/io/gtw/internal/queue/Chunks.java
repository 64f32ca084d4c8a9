package io.gtw.internal.queue;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.BlockSizes;
import io.gtw.internal.memory.LongStack;

/**
 * The storage of all buckets. It is off the heap, so that it grows without a copy. A bucket is a
 * chain of chunks, known by the address at which its newest chunk ends. A chunk holds the chain
 * before it, a spare word, and then pairs of a time and an event's address.
 */
final class Chunks {
  static final long EMPTY = 0;
  static final int PAIR_BYTES = 16;

  /** A chain is read a chunk at a time, and each may cost a full trip to memory. */
  private static final int BYTES = 1024;

  private static final int LINK_BYTES = 16;
  private static final int LINE_BYTES = 64;

  /** The address of each block, and then its size. */
  private final LongStack blocks = new LongStack();

  private int blockBytes;
  private long unused;
  private long blockEnd;
  private long free = EMPTY;

  /** Adds a pair to a chain, and gives the chain's new name. */
  long append(long chain, double time, long event) {
    long at = (chain & (BYTES - 1)) == 0 ? extend(chain) : chain;
    RawMemory.putDouble(at, time);
    RawMemory.putLong(at + Double.BYTES, event);
    return at + PAIR_BYTES;
  }

  private long extend(long chain) {
    long chunk = free;
    if (chunk != EMPTY) {
      free = RawMemory.getLong(chunk);
    } else {
      if (unused == blockEnd) {
        grow();
      }
      chunk = unused;
      unused += BYTES;
    }
    RawMemory.putLong(chunk, chain);
    return chunk + LINK_BYTES;
  }

  private void grow() {
    blockBytes = BlockSizes.after(blockBytes);
    long block = RawMemory.allocate(blockBytes + BYTES);
    blocks.push(block);
    blocks.push(blockBytes + BYTES);
    unused = (block + BYTES - 1) & -BYTES;
    blockEnd = unused + blockBytes;
  }

  void close() {
    while (!blocks.isEmpty()) {
      long bytes = blocks.pop();
      RawMemory.free(blocks.pop(), bytes);
    }
  }

  /** The first pair in the chain's newest chunk. */
  static long firstPair(long chain) {
    return newest(chain) + LINK_BYTES;
  }

  private static long newest(long chain) {
    return (chain - 1) & -BYTES;
  }

  static double timeAt(long pair) {
    return RawMemory.getDouble(pair);
  }

  static long bitsOfTimeAt(long pair) {
    return RawMemory.getLong(pair);
  }

  static long eventAt(long pair) {
    return RawMemory.getLong(pair + Double.BYTES);
  }

  /** The chain without its newest chunk. */
  static long rest(long chain) {
    return RawMemory.getLong(newest(chain));
  }

  /** Reads each cache line of the chunk before the newest, so that the misses overlap. */
  static long loadAhead(long chain) {
    long rest = rest(chain);
    long loaded = 0;
    for (int line = LINE_BYTES; line <= BYTES && rest != EMPTY; line += LINE_BYTES) {
      loaded += RawMemory.getLong(rest - line);
    }
    return loaded;
  }

  /** Frees the newest chunk, and gives the rest. */
  long release(long chain) {
    long rest = rest(chain);
    RawMemory.putLong(newest(chain), free);
    free = newest(chain);
    return rest;
  }

  void drain(long chain, LongStack events) {
    for (long end = chain; end != EMPTY; end = release(end)) {
      for (long pair = firstPair(end); pair < end; pair += PAIR_BYTES) {
        events.push(eventAt(pair));
      }
    }
  }
}
