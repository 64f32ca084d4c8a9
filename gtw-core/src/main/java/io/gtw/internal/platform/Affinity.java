package io.gtw.internal.platform;

import io.gtw.internal.memory.RawMemory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import net.openhft.posix.PosixAPI;

/** Where Linux runs the calling thread, and where it may. */
final class Affinity {
  private static final int MASK_BYTES = Topology.MOST_CPUS / Byte.SIZE;
  private static final int WORDS = MASK_BYTES / Long.BYTES;
  private static final int CALLING_THREAD = 0;

  /** In /proc's stat line, counted from the field after the command's name. */
  private static final int CPU_FIELD = 36;

  private Affinity() {}

  static BitSet allowed() {
    long mask = maskOf(new BitSet());
    try {
      PosixAPI.posix().sched_getaffinity(CALLING_THREAD, MASK_BYTES, mask);
      long[] words = new long[WORDS];
      for (int word = 0; word < WORDS; word++) {
        words[word] = RawMemory.getLong(mask + (long) Long.BYTES * word);
      }
      return BitSet.valueOf(words);
    } finally {
      RawMemory.free(mask, MASK_BYTES);
    }
  }

  /** Reads the mask back, since the library falls back to doing nothing, in silence. */
  static boolean restrictTo(BitSet cpus) {
    long mask = maskOf(cpus);
    try {
      PosixAPI.posix().sched_setaffinity(CALLING_THREAD, MASK_BYTES, mask);
    } finally {
      RawMemory.free(mask, MASK_BYTES);
    }
    return allowed().equals(cpus);
  }

  static int currentCpu() throws IOException {
    String stat = Files.readString(Path.of("/proc/thread-self/stat"));
    return Integer.parseInt(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[CPU_FIELD]);
  }

  private static long maskOf(BitSet cpus) {
    long[] words = Arrays.copyOf(cpus.toLongArray(), WORDS);
    long mask = RawMemory.allocate(MASK_BYTES);
    for (int word = 0; word < WORDS; word++) {
      RawMemory.putLong(mask + (long) Long.BYTES * word, words[word]);
    }
    return mask;
  }
}
