package io.gtw.internal.platform;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The memory of the machine or container. */
public final class Machine {
  private static final List<Path> CONTAINER_LIMITS =
      List.of(
          Path.of("/sys/fs/cgroup/memory.max"),
          Path.of("/sys/fs/cgroup/memory/memory.limit_in_bytes"));

  private Machine() {}

  /** On Linux it reads the kernel's files, since the management beans take long to load. */
  public static long memoryBytes() {
    try {
      String total = Files.readAllLines(Path.of("/proc/meminfo")).get(0);
      long bytes = 1024 * Long.parseLong(total.replace("MemTotal:", "").replace("kB", "").strip());
      for (Path file : CONTAINER_LIMITS) {
        String limit = Files.exists(file) ? Files.readString(file).strip() : "max";
        bytes = limit.equals("max") ? bytes : Math.min(bytes, Long.parseLong(limit));
      }
      // A limit on a nested group shows only in the heap that the JVM chose: a quarter of it.
      return Math.min(bytes, 4 * Math.min(Long.MAX_VALUE / 4, Runtime.getRuntime().maxMemory()));
    } catch (IOException | NumberFormatException e) {
      return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    }
  }

  /** The CPU time of all this process's threads, to about 10 ms; 0 if the system does not say. */
  public static long processCpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
  }
}
