package io.gtw.models.circuit;

import static io.gtw.models.internal.TextFile.quote;

import io.gtw.InputException;
import io.gtw.models.circuit.Netlist.Net;
import io.gtw.models.internal.TextFile;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A net that nothing drives is an error if an output depends on it, and else a warning. */
final class UndrivenNets {
  private UndrivenNets() {}

  /** Throws the error, or returns the one warning that stands for all such nets. */
  static Optional<String> check(Netlist netlist, TextFile file) {
    List<Net> undriven = netlist.nets.stream().filter(net -> net.gate == Gate.NONE).toList();
    if (undriven.isEmpty()) {
      return Optional.empty();
    }
    refuseThoseBehindOutputs(netlist, file);
    Net first = undriven.get(0);
    String others = undriven.size() == 1 ? "" : " (%s such nets in all)".formatted(undriven.size());
    String warning = "nothing drives net %s; it reads 0, and no output depends on it%s";
    return Optional.of(file.at(first.line, warning.formatted(quote(first.name), others)));
  }

  private static void refuseThoseBehindOutputs(Netlist netlist, TextFile file) {
    var seen = new BitSet();
    var pending = new ArrayDeque<Net>();
    for (Net output : netlist.outputs) {
      pending.add(output);
      while (!pending.isEmpty()) {
        Net net = pending.remove();
        if (net.gate == Gate.NONE) {
          String fault = "nothing drives net %s, which output %s depends on; %s";
          throw new InputException(
              file.at(
                  net.line,
                  fault.formatted(quote(net.name), quote(output.name), remedy(netlist, net))));
        }
        if (!seen.get(net.index)) {
          seen.set(net.index);
          pending.addAll(List.of(net.fanIn));
        }
      }
    }
  }

  private static String remedy(Netlist netlist, Net undriven) {
    return netlist.nets.stream()
        .filter(net -> net.gate != Gate.NONE && net.name.equalsIgnoreCase(undriven.name))
        .findFirst()
        .map(net -> "case matters in names, and line " + net.line + " has " + quote(net.name))
        .orElse("give it a gate or declare it an INPUT");
  }
}
