package io.gtw.models.circuit;

import io.gtw.RandomStream;
import io.gtw.models.circuit.Netlist.Net;
import java.util.List;

/**
 * Estimates how often each net changes, from a few cycles of 64 random runs without delays, one to
 * a bit. It guides the layout alone, and has no part in the results.
 */
final class Activity {
  private static final int CYCLES = 24;

  /** Keeps nets that stayed quiet here near their neighbours. */
  private static final float FLOOR = 0.01f;

  private Activity() {}

  /** Changes in a cycle, for each net. */
  static float[] estimate(Netlist netlist, Levels levels) {
    List<Net> flipFlops = netlist.nets.stream().filter(net -> net.gate == Gate.DFF).toList();
    RandomStream random = RandomStream.of(0);
    long[] values = new long[netlist.nets.size()];
    float[] activity = new float[values.length];
    for (int cycle = 0; cycle <= CYCLES; cycle++) {
      long[] before = values.clone();
      for (Net net : netlist.inputs) {
        values[net.index] = random.nextLong();
      }
      for (Net net : flipFlops) {
        values[net.index] = before[net.fanIn[0].index];
      }
      for (Net net : levels.gates()) {
        values[net.index] = evaluate(net, values);
      }
      for (int i = 0; i < values.length; i++) {
        float share = Long.bitCount(values[i] ^ before[i]) / (float) Long.SIZE;
        activity[i] += cycle == 0 ? FLOOR : share / CYCLES;
      }
    }
    return activity;
  }

  private static long evaluate(Net net, long[] values) {
    Gate gate = net.gate;
    long result = gate.needsAll() ? -1 : 0;
    for (Net source : net.fanIn) {
      long value = values[source.index];
      result = gate.needsAll() ? result & value : gate.isParity() ? result ^ value : result | value;
    }
    return gate.inverts() ? ~result : result;
  }
}
