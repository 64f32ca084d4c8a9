package io.gtw.internal.platform;

import com.kenai.jffi.ArrayFlags;
import com.kenai.jffi.Function;
import com.kenai.jffi.HeapInvocationBuffer;
import com.kenai.jffi.Invoker;
import com.kenai.jffi.Library;
import com.kenai.jffi.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Where Linux runs the calling thread, and where it may. The C library is called through jffi
 * alone, since the libraries built on it need {@code sun.misc.Unsafe} and are slow to load.
 */
final class Affinity {
  private static final int MASK_BYTES = Topology.MOST_CPUS / Byte.SIZE;
  private static final int WORDS = MASK_BYTES / Long.BYTES;
  private static final int CALLING_THREAD = 0;

  /** In /proc's stat line, counted from the field after the command's name. */
  private static final int CPU_FIELD = 36;

  private static final Function GET = link("sched_getaffinity");
  private static final Function SET = link("sched_setaffinity");

  private Affinity() {}

  /** Empty if the system does not say. */
  static BitSet allowed() {
    long[] mask = new long[WORDS];
    return call(GET, mask) ? BitSet.valueOf(mask) : new BitSet();
  }

  /** Reads the mask back, since Linux drops in silence the CPUs that a cpuset forbids. */
  static boolean restrictTo(BitSet cpus) {
    return call(SET, Arrays.copyOf(cpus.toLongArray(), WORDS)) && allowed().equals(cpus);
  }

  static int currentCpu() throws IOException {
    String stat = Files.readString(Path.of("/proc/thread-self/stat"));
    return Integer.parseInt(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[CPU_FIELD]);
  }

  /** Both take a thread, a size and a mask. A size_t is as wide as a pointer. */
  private static Function link(String name) {
    long address = Library.getDefault().getSymbolAddress(name);
    if (address == 0) {
      throw new UnsatisfiedLinkError(name);
    }
    return new Function(address, Type.SINT, Type.SINT, Type.POINTER, Type.POINTER);
  }

  private static boolean call(Function function, long[] mask) {
    HeapInvocationBuffer arguments = new HeapInvocationBuffer(function);
    arguments.putInt(CALLING_THREAD);
    arguments.putAddress(MASK_BYTES);
    arguments.putArray(mask, 0, WORDS, ArrayFlags.IN | ArrayFlags.OUT);
    return Invoker.getInstance().invokeInt(function, arguments) == 0;
  }
}
