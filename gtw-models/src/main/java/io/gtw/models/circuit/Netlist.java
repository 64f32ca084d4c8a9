package io.gtw.models.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The nets of a circuit, each with the gate that drives it. */
final class Netlist {
  /** A net, and the gate that drives it. */
  static final class Net {
    private static final Net[] NO_NETS = {};

    final int index;
    final String name;
    Gate gate = Gate.NONE;
    Net[] fanIn = NO_NETS;

    /** The line that drives the net, or if none does, the first that mentions it. */
    int line;

    private Net(int index, String name, int line) {
      this.index = index;
      this.name = name;
      this.line = line;
    }
  }

  /** In order of first mention, which is that of their indices. */
  final List<Net> nets = new ArrayList<>();

  final List<Net> inputs = new ArrayList<>();
  final List<Net> outputs = new ArrayList<>();
  private final Map<String, Net> byName = new HashMap<>();

  /** The net of this name, which is added if this line is the first to mention it. */
  Net mention(String name, int line) {
    Net net = byName.get(name);
    if (net == null) {
      net = new Net(nets.size(), name, line);
      nets.add(net);
      byName.put(name, net);
    }
    return net;
  }

  @Nullable Net find(String name) {
    return byName.get(name);
  }

  /** For each net, its own index, and then that of each net whose gate reads it, for each time. */
  int[][] terminals() {
    int[] counts = new int[nets.size()];
    for (Net net : nets) {
      for (Net source : net.fanIn) {
        counts[source.index]++;
      }
    }
    int[][] terminals = new int[counts.length][];
    for (int i = 0; i < counts.length; i++) {
      terminals[i] = new int[1 + counts[i]];
      terminals[i][0] = i;
    }
    for (Net net : nets) {
      for (Net source : net.fanIn) {
        terminals[source.index][counts[source.index]--] = net.index;
      }
    }
    return terminals;
  }
}
