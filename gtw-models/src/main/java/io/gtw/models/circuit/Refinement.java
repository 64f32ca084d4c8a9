package io.gtw.models.circuit;

import io.gtw.models.circuit.Netlist.Net;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Moves single gates to the clusters that have their nets already, and joins small clusters. */
final class Refinement {
  private static final int NONE = -1;
  private static final int SWEEPS = 6;

  /** A net with more terminals takes long to search, and one gate does little to gather it. */
  private static final int MAX_TERMINALS = 100;

  private final List<List<Net>> clusters;
  private final int[][] terminals;
  private final float[] activity;
  private final Capacity capacity;
  private final int[] clusterOf;
  private final Pulls pulls;
  private final Marks onNet;

  private Refinement(
      Netlist netlist, float[] activity, Capacity capacity, List<List<Net>> clusters) {
    this.clusters = clusters;
    this.activity = activity;
    this.capacity = capacity;
    terminals = netlist.terminals();
    pulls = new Pulls(clusters.size());
    onNet = new Marks(clusters.size());
    clusterOf = new int[terminals.length];
    Arrays.fill(clusterOf, NONE);
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      for (Net gate : clusters.get(cluster)) {
        clusterOf[gate.index] = cluster;
      }
    }
  }

  static List<List<Net>> of(
      Netlist netlist, float[] activity, Capacity capacity, List<List<Net>> clusters) {
    var refinement = new Refinement(netlist, activity, capacity, clusters);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (Net net : netlist.nets) {
        if (net.gate != Gate.INPUT) {
          refinement.reconsider(net);
        }
      }
    }
    return refinement.joined();
  }

  private void reconsider(Net gate) {
    pulls.clear();
    pullAlong(gate, gate);
    for (Net source : gate.fanIn) {
      pullAlong(source, gate);
    }
    int home = clusterOf[gate.index];
    int best = home;
    for (int i = 0; i < pulls.count(); i++) {
      int other = pulls.pulled(i);
      // A move that gains nothing may still clear the way for one that does.
      if (other != home
          && pulls.on(other) >= pulls.on(best)
          && clusters.get(other).size() < capacity.gates) {
        best = other;
      }
    }
    if (best != home) {
      move(gate, best);
      if (!capacity.holds(clusters.get(best)) || !capacity.holds(clusters.get(home))) {
        move(gate, home);
      }
    }
  }

  /** A net draws a gate to each cluster in which it has another terminal. */
  private void pullAlong(Net net, Net gate) {
    if (terminals[net.index].length <= MAX_TERMINALS) {
      onNet.clear();
      for (int other : terminals[net.index]) {
        if (other != gate.index && clusterOf[other] != NONE && onNet.add(clusterOf[other])) {
          pulls.add(clusterOf[other], activity[net.index]);
        }
      }
    }
  }

  private void move(Net gate, int cluster) {
    clusters.get(clusterOf[gate.index]).remove(gate);
    clusters.get(cluster).add(gate);
    clusterOf[gate.index] = cluster;
  }

  private List<List<Net>> joined() {
    List<List<Net>> joined = new ArrayList<>();
    List<Net> open = List.of();
    for (List<Net> cluster : clusters) {
      List<Net> both = new ArrayList<>(open);
      both.addAll(cluster);
      if (capacity.holds(both)) {
        open = both;
      } else {
        joined.add(open);
        open = cluster;
      }
    }
    joined.add(open);
    joined.removeIf(List::isEmpty);
    return joined;
  }
}
