package io.gtw.models.circuit;

import io.gtw.models.circuit.Netlist.Net;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Groups gates so that busy nets stay inside a group. A cluster grows by the gate that its nets
 * pull hardest, and the next starts from the gate that all clusters so far pull hardest, so that
 * clusters which follow each other are neighbours in the circuit.
 */
final class Clustering {
  /** A net with more readers, such as a reset, goes everywhere and says nothing of nearness. */
  private static final int MAX_PULLING_READERS = 32;

  /** Gates by the pull on them. A gate's older entries, which are weaker, are left to lie. */
  private final class Candidates {
    private final PriorityQueue<Long> queue = new PriorityQueue<>();

    void offer(int gate, float pull) {
      queue.add(((long) -Float.floatToRawIntBits(pull) << Integer.SIZE) | gate);
    }

    /** Takes out the best gate that has no cluster yet; -1 if there is none. */
    int poll() {
      while (!queue.isEmpty()) {
        int gate = queue.remove().intValue();
        if (!placed[gate]) {
          return gate;
        }
      }
      return -1;
    }
  }

  private final List<Net> nets;
  private final int[][] fanOut;
  private final float[] activity;
  private final int maxGates;
  private final boolean[] placed;
  private final float[] pullOfCluster;
  private final float[] pullOfAll;
  private final Candidates seeds = new Candidates();
  private int firstUnplaced;

  private Clustering(Netlist netlist, float[] activity, int maxGates) {
    this.nets = netlist.nets;
    this.fanOut = netlist.fanOut();
    this.activity = activity;
    this.maxGates = maxGates;
    this.placed = new boolean[nets.size()];
    this.pullOfCluster = new float[nets.size()];
    this.pullOfAll = new float[nets.size()];
    netlist.inputs.forEach(input -> placed[input.index] = true);
  }

  /** Every net but the inputs, in clusters that fit a {@link Logic}. A wide gate is alone. */
  static List<List<Net>> of(Netlist netlist, float[] activity, int maxGates) {
    var clustering = new Clustering(netlist, activity, maxGates);
    List<List<Net>> clusters = new ArrayList<>();
    for (int seed = clustering.nextSeed(); seed >= 0; seed = clustering.nextSeed()) {
      clusters.add(clustering.grow(seed));
    }
    return clusters;
  }

  private int nextSeed() {
    int seed = seeds.poll();
    while (firstUnplaced < placed.length && placed[firstUnplaced]) {
      firstUnplaced++;
    }
    return seed >= 0 || firstUnplaced == placed.length ? seed : firstUnplaced;
  }

  private List<Net> grow(int seed) {
    if (Logic.isWide(nets.get(seed))) {
      placed[seed] = true;
      return List.of(nets.get(seed));
    }
    List<Net> members = new ArrayList<>();
    // The members, and the nets that they read: those that are not members need a pin each.
    Set<Net> touched = new HashSet<>();
    var candidates = new Candidates();
    IntStream.Builder pulled = IntStream.builder();
    for (int gate = seed; gate >= 0; ) {
      Net net = nets.get(gate);
      if (!fits(net, members.size(), touched)) {
        seeds.offer(gate, pullOfAll[gate]);
        break;
      }
      placed[gate] = true;
      members.add(net);
      for (int i = 0; i <= net.fanIn.length; i++) {
        Net wire = i < net.fanIn.length ? net.fanIn[i] : net;
        if (touched.add(wire)) {
          pullAlong(wire.index, candidates, pulled);
        }
      }
      int nearest = candidates.poll();
      gate = nearest >= 0 ? nearest : nextSeed();
    }
    pulled.build().forEach(this::release);
    return members;
  }

  private boolean fits(Net net, int members, Set<Net> touched) {
    if (members == maxGates || Logic.isWide(net)) {
      return false;
    }
    int pins = touched.size() - members;
    for (Net source : net.fanIn) {
      pins += touched.contains(source) ? 0 : 1;
    }
    return pins <= Long.SIZE;
  }

  private void pullAlong(int wire, Candidates candidates, IntStream.Builder pulled) {
    int[] readers = fanOut[wire];
    if (readers.length == 0 || readers.length > MAX_PULLING_READERS) {
      return;
    }
    for (int i = 0; i <= readers.length; i++) {
      int gate = i < readers.length ? readers[i] : wire;
      if (!placed[gate]) {
        pullOfCluster[gate] += activity[wire] / readers.length;
        candidates.offer(gate, pullOfCluster[gate]);
        pulled.add(gate);
      }
    }
  }

  /** Turns the pull of a finished cluster into a claim to start a later one. */
  private void release(int gate) {
    if (!placed[gate] && pullOfCluster[gate] > 0) {
      pullOfAll[gate] += pullOfCluster[gate];
      pullOfCluster[gate] = 0;
      seeds.offer(gate, pullOfAll[gate]);
    }
  }
}
