package io.gtw.internal.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The memory of the machine or container, and the files in which Linux describes it. */
public final class Machine {
  private Machine() {}

  /** All the machine's, or what the process's control groups allow if that is less. */
  public static long memoryBytes() {
    return memoryBytes(Path.of("/"));
  }

  /** On Linux it reads the kernel's files, since the management beans take long to load. */
  static long memoryBytes(Path root) {
    try {
      String total = Files.readAllLines(root.resolve("proc/meminfo")).get(0);
      long bytes = 1024 * Long.parseLong(total.replace("MemTotal:", "").replace("kB", "").strip());
      return Math.min(bytes, new ControlGroups(root).memoryLimit());
    } catch (IOException | NumberFormatException e) {
      return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    }
  }

  /**
   * Reads a file of /proc or /sys, which need not be valid UTF-8. One that cannot be read is empty.
   */
  public static List<String> lines(Path file) {
    try {
      return List.of(new String(Files.readAllBytes(file), UTF_8).strip().split("\n", -1));
    } catch (IOException e) {
      return List.of();
    }
  }

  /** The same, for a file of one line. */
  static String line(Path file) {
    return String.join("", lines(file));
  }

  /**
   * Whether large allocations off the heap get huge pages. Linux gives them always, or when the C
   * library is told to ask, as the launcher tells it.
   */
  public static boolean offersHugePages() {
    String setting = line(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"));
    String tunables = System.getenv().getOrDefault("GLIBC_TUNABLES", "");
    return setting.contains("[always]")
        || (setting.contains("[madvise]") && tunables.contains("glibc.malloc.hugetlb=1"));
  }

  /** The memory cap of a run that sets none. */
  public static long defaultCap() {
    return defaultCap(memoryBytes(), Runtime.getRuntime().maxMemory());
  }

  /**
   * A quarter of the memory, but at most half of what a full heap leaves, and at most the heap,
   * where history lies. A heap that could never be full says nothing of what it will leave.
   */
  static long defaultCap(long memory, long heap) {
    long spare = heap < memory ? memory - heap : memory;
    return Math.min(heap, Math.min(memory / 4, spare / 2));
  }

  /** The CPU time of all this process's threads, to about 10 ms; 0 if the system does not say. */
  public static long processCpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
  }
}
