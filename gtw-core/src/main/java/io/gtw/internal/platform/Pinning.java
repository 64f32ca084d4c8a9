package io.gtw.internal.platform;

import io.gtw.internal.memory.RawMemory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import net.openhft.posix.PosixAPI;

/**
 * Pins threads, each to a CPU of its own within the process's allowed mask. All runs of a process
 * share one record of the CPUs taken, so simultaneous runs never pin to the same one. Processes
 * that share a host cannot see each other's, and may set the system property {@code gtw.pin} to
 * {@code false}.
 */
public final class Pinning {
  public static final int UNPINNED = -1;

  private static final int MASK_BYTES = 1024;
  private static final int CALLING_THREAD = 0;

  /** In /proc's stat line, counted from the field after the command's name. */
  private static final int CPU_FIELD = 36;

  private static final BitSet TAKEN = new BitSet();

  private Pinning() {}

  /** Pins the calling thread and gives its CPU, or {@link #UNPINNED} if that is not to be had. */
  public static synchronized int pin() {
    if (!System.getProperty("os.name", "").equals("Linux")
        || "false".equals(System.getProperty("gtw.pin"))) {
      return UNPINNED;
    }
    long mask = RawMemory.allocate(MASK_BYTES);
    try {
      BitSet free = readMask(mask);
      free.andNot(TAKEN);
      // Where the system has put the thread, other processes are least likely to be.
      int cpu = free.nextSetBit(currentCpu());
      cpu = cpu < 0 ? free.nextSetBit(0) : cpu;
      if (cpu < 0 || !restrictTo(cpu, mask)) {
        return UNPINNED;
      }
      TAKEN.set(cpu);
      return cpu;
    } catch (IOException | RuntimeException | LinkageError e) {
      return UNPINNED;
    } finally {
      RawMemory.free(mask, MASK_BYTES);
    }
  }

  /** Frees the CPU of a thread that is ending. */
  public static synchronized void release(int cpu) {
    if (cpu != UNPINNED) {
      TAKEN.clear(cpu);
    }
  }

  /** Reads the mask back, since the library falls back to doing nothing, in silence. */
  private static boolean restrictTo(int cpu, long mask) {
    for (int word = 0; word < MASK_BYTES / Long.BYTES; word++) {
      RawMemory.putLong(mask + (long) Long.BYTES * word, word == cpu / Long.SIZE ? 1L << cpu : 0);
    }
    PosixAPI.posix().sched_setaffinity(CALLING_THREAD, MASK_BYTES, mask);
    BitSet allowed = readMask(mask);
    return allowed.cardinality() == 1 && allowed.get(cpu);
  }

  private static BitSet readMask(long mask) {
    long[] words = new long[MASK_BYTES / Long.BYTES];
    for (int word = 0; word < words.length; word++) {
      RawMemory.putLong(mask + (long) Long.BYTES * word, 0);
    }
    PosixAPI.posix().sched_getaffinity(CALLING_THREAD, MASK_BYTES, mask);
    for (int word = 0; word < words.length; word++) {
      words[word] = RawMemory.getLong(mask + (long) Long.BYTES * word);
    }
    return BitSet.valueOf(words);
  }

  private static int currentCpu() throws IOException {
    String stat = Files.readString(Path.of("/proc/thread-self/stat"));
    return Integer.parseInt(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[CPU_FIELD]);
  }
}
