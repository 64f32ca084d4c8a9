package io.gtw.models.circuit;

import io.gtw.InputException;
import io.gtw.models.circuit.Netlist.Net;
import io.gtw.models.internal.TextFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The combinational gates in an order in which each follows those that it reads.
 *
 * @param depth the most gates on a path that passes no flip-flop
 */
record Levels(List<Net> gates, int depth) {
  private static final int UNSEEN = 0;
  private static final int ON_PATH = -1;
  private static final int MAX_NETS_SHOWN = 8;

  /** Searches depth first on a stack of its own, since a path may be millions of gates long. */
  static Levels of(Netlist netlist, TextFile file) {
    List<Net> order = new ArrayList<>();
    List<Net> path = new ArrayList<>();
    int[] level = new int[netlist.nets.size()];
    int[] nextInput = new int[level.length];
    int depth = 0;
    for (Net root : netlist.nets) {
      enter(root, path, level, file);
      while (!path.isEmpty()) {
        Net net = path.get(path.size() - 1);
        if (nextInput[net.index] < net.fanIn.length) {
          enter(net.fanIn[nextInput[net.index]++], path, level, file);
        } else {
          for (Net source : net.fanIn) {
            level[net.index] = Math.max(level[net.index], level[source.index] + 1);
          }
          depth = Math.max(depth, level[net.index]);
          order.add(path.remove(path.size() - 1));
        }
      }
    }
    return new Levels(order, depth);
  }

  /** The nets that are high once the gates have settled with all inputs and flip-flops at 0. */
  BitSet highAtRest() {
    var high = new BitSet();
    for (Net net : gates) {
      int ones = 0;
      for (Net source : net.fanIn) {
        ones += high.get(source.index) ? 1 : 0;
      }
      if (net.gate.output(ones, net.fanIn.length)) {
        high.set(net.index);
      }
    }
    return high;
  }

  private static void enter(Net net, List<Net> path, int[] level, TextFile file) {
    if (level[net.index] == ON_PATH) {
      throw loop(path.subList(path.indexOf(net), path.size()), file);
    }
    if (level[net.index] == UNSEEN && net.gate.isCombinational()) {
      level[net.index] = ON_PATH;
      path.add(net);
    }
  }

  private static InputException loop(List<Net> loop, TextFile file) {
    Net first = loop.get(0);
    String shown =
        loop.stream()
            .limit(MAX_NETS_SHOWN)
            .map(net -> TextFile.quote(net.name) + " <- ")
            .collect(Collectors.joining());
    int hidden = loop.size() - MAX_NETS_SHOWN;
    String rest = hidden > 0 ? hidden + " more <- " : "";
    String fault = "a combinational loop never settles: %s%s%s; break it with a DFF";
    return new InputException(
        file.at(first.line, fault.formatted(shown, rest, TextFile.quote(first.name))));
  }
}
