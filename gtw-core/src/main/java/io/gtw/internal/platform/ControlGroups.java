package io.gtw.internal.platform;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/**
 * The Linux control groups of this process, of version 1 or 2. A limit on any group above its own
 * binds it too, and that is where a batch scheduler puts a job's.
 *
 * @param root the folder that holds proc and sys
 */
record ControlGroups(Path root) {
  private static final long UNLIMITED = Long.MAX_VALUE;

  /** In version 1's statistics, the least limit above, even where a container hides the group. */
  private static final String INHERITED = "hierarchical_memory_limit ";

  /** In bytes; the largest long if there is none. */
  long memoryLimit() {
    long least = UNLIMITED;
    List<String> mounts = Machine.lines(root.resolve("proc/self/mountinfo"));
    for (String membership : Machine.lines(root.resolve("proc/self/cgroup"))) {
      // Such as 4:memory:/slurm/job_7, or in version 2, 0::/slurm/job_7.
      String[] fields = membership.split(":", 3);
      if (fields.length == 3 && (fields[1].isEmpty() || namesMemory(fields[1]))) {
        for (String mount : mounts) {
          if (fields[1].isEmpty() ? mount.contains(" - cgroup2 ") : isMemoryOfVersion1(mount)) {
            least = Math.min(least, limitIn(mount, fields[2]));
          }
        }
      }
    }
    return least;
  }

  private static boolean isMemoryOfVersion1(String mount) {
    return mount.contains(" - cgroup ") && namesMemory(mount.substring(mount.lastIndexOf(' ') + 1));
  }

  private static boolean namesMemory(String controllers) {
    return List.of(controllers.split(",", -1)).contains("memory");
  }

  /** A mount's fourth field is the group that it shows at its top, and the fifth is its folder. */
  private long limitIn(String mount, String group) {
    String[] fields = mount.split(" ", -1);
    try {
      Path shown = Path.of(fields[3]);
      Path top = root.resolve(fields[4].substring(1));
      Path own = Path.of(group);
      Path folder = own.startsWith(shown) ? top.resolve(shown.relativize(own)) : top;
      long least = number(folder.resolve("memory.stat"), INHERITED);
      for (; folder != null && folder.startsWith(top); folder = folder.getParent()) {
        least = Math.min(least, number(folder.resolve("memory.max"), ""));
        least = Math.min(least, number(folder.resolve("memory.limit_in_bytes"), ""));
      }
      return least;
    } catch (InvalidPathException e) {
      return UNLIMITED;
    }
  }

  /** The number after a key at the start of a line. Version 2 writes "max" for no limit. */
  private static long number(Path file, String key) {
    for (String line : Machine.lines(file)) {
      if (line.startsWith(key)) {
        try {
          return Long.parseLong(line.substring(key.length()).strip());
        } catch (NumberFormatException e) {
          return UNLIMITED;
        }
      }
    }
    return UNLIMITED;
  }
}
