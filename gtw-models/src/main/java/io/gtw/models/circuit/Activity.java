package io.gtw.models.circuit;

import io.gtw.RandomStream;
import io.gtw.models.circuit.Netlist.Net;
import java.util.List;

/**
 * Plays 64 random runs without delays, one to a bit, to see how often each net changes. It guides
 * the layout and the placement alone, and has no part in the results.
 */
final class Activity {
  private static final int CYCLES = 24;

  /** Keeps nets that stayed quiet here near their neighbours. */
  private static final float FLOOR = 0.01f;

  /** Each net as it has settled in the latest cycle. */
  final long[] values;

  private final List<Net> inputs;
  private final List<Net> flipFlops;
  private final List<Net> gates;
  private final RandomStream random = RandomStream.of(0);

  Activity(Netlist netlist, Levels levels) {
    inputs = netlist.inputs;
    flipFlops = netlist.nets.stream().filter(net -> net.gate == Gate.DFF).toList();
    gates = levels.gates();
    values = new long[netlist.nets.size()];
  }

  /** Changes in a cycle, for each net. */
  static float[] estimate(Netlist netlist, Levels levels) {
    var runs = new Activity(netlist, levels);
    float[] activity = new float[runs.values.length];
    for (int cycle = 0; cycle <= CYCLES; cycle++) {
      long[] before = runs.nextCycle();
      for (int i = 0; i < activity.length; i++) {
        float share = Long.bitCount(runs.values[i] ^ before[i]) / (float) Long.SIZE;
        activity[i] += cycle == 0 ? FLOOR : share / CYCLES;
      }
    }
    return activity;
  }

  /** Returns the values that it has replaced. */
  long[] nextCycle() {
    long[] before = values.clone();
    for (Net net : inputs) {
      values[net.index] = random.nextLong();
    }
    for (Net net : flipFlops) {
      values[net.index] = before[net.fanIn[0].index];
    }
    for (Net net : gates) {
      values[net.index] = evaluate(net, values);
    }
    return before;
  }

  static long evaluate(Net net, long[] values) {
    Gate gate = net.gate;
    long result = gate.needsAll() ? -1 : 0;
    for (Net source : net.fanIn) {
      long value = values[source.index];
      result = gate.needsAll() ? result & value : gate.isParity() ? result ^ value : result | value;
    }
    return gate.inverts() ? ~result : result;
  }
}
