package io.gtw.internal.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;

/** Writes a folder like /sys/devices/system. */
record FakeSystem(Path root) {
  FakeSystem cores(int cpus, IntFunction<String> siblingsOf) {
    for (int cpu = 0; cpu < cpus; cpu++) {
      siblings(cpu, siblingsOf.apply(cpu));
    }
    return this;
  }

  /** Threads 0 and 1 are one core, 2 and 3 the next. */
  FakeSystem adjacentSiblings(int cpus) {
    return cores(cpus, cpu -> (cpu & ~1) + "-" + (cpu | 1));
  }

  /** The first thread of every core, and then the second of every core. */
  FakeSystem splitSiblings(int cpus) {
    int half = cpus / 2;
    return cores(cpus, cpu -> cpu % half + "," + (cpu % half + half));
  }

  FakeSystem siblings(int cpu, String list) {
    return write("cpu/cpu" + cpu + "/topology/thread_siblings_list", list);
  }

  FakeSystem nodes(String... lists) {
    for (int node = 0; node < lists.length; node++) {
      write("node/node" + node + "/cpulist", lists[node]);
    }
    return write("node/online", "0-" + (lists.length - 1));
  }

  FakeSystem write(String file, String line) {
    try {
      Files.createDirectories(root.resolve(file).getParent());
      Files.writeString(root.resolve(file), line + "\n");
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
