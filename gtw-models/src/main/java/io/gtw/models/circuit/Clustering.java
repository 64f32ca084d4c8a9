package io.gtw.models.circuit;

import io.gtw.models.circuit.Netlist.Net;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Groups gates so that busy nets stay inside a group. Each gate starts alone, and in each round the
 * groups that pull each other hardest merge in pairs. Past the size of a cluster, merging goes on
 * only to put neighbours next to each other.
 */
final class Clustering {
  private static final int NONE = -1;

  /** A net among more groups, such as a reset, goes everywhere and says nothing of nearness. */
  private static final int MAX_PULLED = 80;

  private final float[] activity;
  private final Capacity capacity;

  /** The gates of each group, which has the number of one of them. The other lists are empty. */
  private final List<List<Net>> groups = new ArrayList<>();

  private final int[] groupOf;

  /** For each net, the groups that drove or read it as the round began. */
  private final int[][] groupsOn;

  private final Pulls pulls;
  private final Marks seen;
  private float bestRating;

  private Clustering(Netlist netlist, float[] activity, Capacity capacity) {
    this.activity = activity;
    this.capacity = capacity;
    groupsOn = netlist.terminals();
    groupOf = new int[groupsOn.length];
    pulls = new Pulls(groupsOn.length);
    seen = new Marks(groupsOn.length);
    for (Net net : netlist.nets) {
      groupOf[net.index] = net.index;
      groups.add(net.gate == Gate.INPUT ? List.of() : List.of(net));
    }
  }

  /** Every net but the inputs, in clusters that fit a {@link Logic}. */
  static List<List<Net>> of(Netlist netlist, float[] activity, int maxGates) {
    var capacity = new Capacity(netlist, maxGates);
    return Refinement.of(
        netlist, activity, capacity, new Clustering(netlist, activity, capacity).clusters());
  }

  private List<List<Net>> clusters() {
    for (int limit = 2; limit <= 2 * capacity.gates; limit *= 2) {
      pairUp(Math.min(limit, capacity.gates));
    }
    int[] clusterOf = groupOf.clone();
    for (int limit = 2 * capacity.gates; limit < 2 * groupOf.length; limit *= 2) {
      pairUp(limit);
    }
    Map<Integer, List<Net>> clusters = new LinkedHashMap<>();
    for (List<Net> group : groups) {
      for (Net gate : group) {
        clusters.computeIfAbsent(clusterOf[gate.index], key -> new ArrayList<>()).add(gate);
      }
    }
    return new ArrayList<>(clusters.values());
  }

  private void pairUp(int limit) {
    Arrays.setAll(groupsOn, net -> groupsOf(groupsOn[net]));
    boolean[] paired = new boolean[groups.size()];
    long[] byRating = new long[groups.size()];
    int count = 0;
    for (int group = 0; group < groups.size(); group++) {
      if (!groups.get(group).isEmpty() && closest(group, limit, paired) != NONE) {
        byRating[count++] = (long) -Float.floatToRawIntBits(bestRating) << Integer.SIZE | group;
      }
    }
    Arrays.sort(byRating, 0, count);
    for (int i = 0; i < count; i++) {
      int group = (int) byRating[i];
      int other = paired[group] ? NONE : closest(group, limit, paired);
      if (other != NONE && merge(group, other, limit <= capacity.gates)) {
        paired[group] = true;
        paired[other] = true;
      }
    }
  }

  /** The distinct groups of some gates. It may reuse their array. */
  private int[] groupsOf(int[] gates) {
    seen.clear();
    int count = 0;
    for (int gate : gates) {
      if (seen.add(groupOf[gate])) {
        gates[count++] = groupOf[gate];
      }
    }
    return count == gates.length ? gates : Arrays.copyOf(gates, count);
  }

  /** The free group that pulls hardest for its size, if any. Its rating is left in bestRating. */
  private int closest(int group, int limit, boolean[] paired) {
    seen.clear();
    pulls.clear();
    for (Net gate : groups.get(group)) {
      pullAlong(gate.index);
      for (Net source : gate.fanIn) {
        pullAlong(source.index);
      }
    }
    int closest = NONE;
    int size = groups.get(group).size();
    bestRating = 0;
    for (int i = 0; i < pulls.count(); i++) {
      int other = pulls.pulled(i);
      int otherSize = groups.get(other).size();
      if (other != group && !paired[other] && otherSize > 0 && size + otherSize <= limit) {
        float rating = pulls.on(other) / size / otherSize;
        if (rating > bestRating) {
          bestRating = rating;
          closest = other;
        }
      }
    }
    return closest;
  }

  private void pullAlong(int net) {
    int[] on = groupsOn[net];
    if (on.length > 1 && on.length <= MAX_PULLED && seen.add(net)) {
      for (int group : on) {
        pulls.add(group, activity[net] / (on.length - 1));
      }
    }
  }

  private boolean merge(int group, int other, boolean mustFit) {
    List<Net> both = new ArrayList<>(groups.get(group));
    both.addAll(groups.get(other));
    if (mustFit && !capacity.holds(both)) {
      return false;
    }
    groups.get(other).forEach(gate -> groupOf[gate.index] = group);
    groups.set(group, both);
    groups.set(other, List.of());
    return true;
  }
}
