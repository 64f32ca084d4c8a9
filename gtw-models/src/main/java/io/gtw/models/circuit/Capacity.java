package io.gtw.models.circuit;

import io.gtw.models.circuit.Netlist.Net;
import java.util.List;

/** What one {@link Logic} can hold. */
final class Capacity {
  final int gates;
  private final Marks nets;

  Capacity(Netlist netlist, int gates) {
    this.gates = gates;
    nets = new Marks(netlist.nets.size());
  }

  /** Each net from outside needs a pin, and a wide gate must be alone. */
  boolean holds(List<Net> cluster) {
    if (cluster.size() <= 1 || cluster.size() > gates) {
      return cluster.size() <= 1;
    }
    nets.clear();
    for (Net gate : cluster) {
      nets.add(gate.index);
    }
    int pins = 0;
    for (Net gate : cluster) {
      if (Logic.isWide(gate)) {
        return false;
      }
      for (Net source : gate.fanIn) {
        pins += nets.add(source.index) ? 1 : 0;
      }
    }
    return pins <= Long.SIZE;
  }
}
