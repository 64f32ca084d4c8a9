package io.gtw.internal.platform;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which CPUs share a core, and which a NUMA node, as Linux tells it. Where a file is absent or odd,
 * a CPU is a core by itself, on a node of all such CPUs. Its callers hold one lock.
 */
final class Topology {
  static final int MOST_CPUS = 8192;

  private static final int NO_NODE = -1;

  private final Path system;
  private final Map<Integer, BitSet> cores = new HashMap<>();

  /** The folders of the nodes. A node is known by its place here, as in the files of distances. */
  private final List<Path> nodes = new ArrayList<>();

  private final Map<Integer, Integer> nodeOfCpu = new HashMap<>();
  private final Map<Integer, String[]> distances = new HashMap<>();

  /** Takes the folder that stands for /sys/devices/system. */
  Topology(Path system) {
    this.system = system;
    for (int number : members(listIn(system.resolve("node/online")))) {
      Path folder = folderOf("node", number);
      for (int cpu : members(listIn(folder.resolve("cpulist")))) {
        nodeOfCpu.putIfAbsent(cpu, nodes.size());
      }
      nodes.add(folder);
    }
  }

  /** A CPU and its sibling threads, not to be changed. Each core's file is read once, on demand. */
  BitSet coreOf(int cpu) {
    BitSet core = cores.get(cpu);
    if (core == null) {
      core = listIn(folderOf("cpu", cpu).resolve("topology/thread_siblings_list"));
      if (!core.get(cpu)) {
        core.clear();
        core.set(cpu);
      }
      for (int sibling : members(core)) {
        cores.putIfAbsent(sibling, core);
      }
    }
    return core;
  }

  int nodeOf(int cpu) {
    return nodeOfCpu.getOrDefault(cpu, NO_NODE);
  }

  /** In the firmware's units: 0 from a node to itself, and the largest if it is not known. */
  int distance(int from, int to) {
    if (from == to) {
      return 0;
    }
    if (from == NO_NODE || to == NO_NODE) {
      return Integer.MAX_VALUE;
    }
    String[] row =
        distances.computeIfAbsent(
            from, node -> Machine.line(nodes.get(node).resolve("distance")).split(" ", -1));
    try {
      return row.length == nodes.size() ? Integer.parseInt(row[to]) : Integer.MAX_VALUE;
    } catch (NumberFormatException e) {
      return Integer.MAX_VALUE;
    }
  }

  /** Such as cpu/cpu3. A plus sign here would take milliseconds of start-up to link. */
  private Path folderOf(String kind, int number) {
    return system.resolve(kind).resolve(kind.concat(Integer.toString(number)));
  }

  private static List<Integer> members(BitSet set) {
    List<Integer> members = new ArrayList<>();
    for (int each = set.nextSetBit(0); each >= 0; each = set.nextSetBit(each + 1)) {
      members.add(each);
    }
    return members;
  }

  /** Reads a list such as 0-3,8. An odd one is empty. */
  private static BitSet listIn(Path file) {
    BitSet set = new BitSet();
    try {
      for (String range : Machine.line(file).split(",", -1)) {
        int dash = range.indexOf('-');
        int first = Integer.parseInt(dash < 0 ? range : range.substring(0, dash));
        int last = Integer.parseInt(range.substring(dash + 1));
        if (first > last || last >= MOST_CPUS) {
          return new BitSet();
        }
        set.set(first, last + 1);
      }
      return set;
    } catch (NumberFormatException e) {
      return new BitSet();
    }
  }
}
