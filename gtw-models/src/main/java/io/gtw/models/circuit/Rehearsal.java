package io.gtw.models.circuit;

import io.gtw.Links;
import io.gtw.models.circuit.Netlist.Net;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the events and messages of a laid-out circuit, for placement. It plays a few cycles with
 * unit delays, of 64 random runs at once: a run is a bit of each word here.
 */
final class Rehearsal {
  private static final int WARM_UP_CYCLES = 60;
  private static final int CYCLES = 2;

  private record Pair(int from, int to) {}

  private final List<Net> nets;
  private final List<Net> outputs;
  private final int[][] terminals;
  private final Layout layout;
  private final Links links;
  private final long[] values;
  private final double[] events;
  private final Marks stale;

  /** For each LP, the runs in which it awaits the edge. */
  private final long[] clocked;

  private Rehearsal(Netlist netlist, Layout layout, long[] values, Links links) {
    this.nets = netlist.nets;
    this.outputs = netlist.outputs;
    this.terminals = netlist.terminals();
    this.layout = layout;
    this.values = values;
    this.links = links;
    events = new double[layout.recorder() + 1];
    clocked = new long[layout.drivers()];
    stale = new Marks(values.length);
  }

  static void declare(Netlist netlist, Levels levels, Layout layout, Links links) {
    var activity = new Activity(netlist, levels);
    for (int i = 0; i < WARM_UP_CYCLES; i++) {
      activity.nextCycle();
    }
    var rehearsal = new Rehearsal(netlist, layout, activity.values.clone(), links);
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      activity.nextCycle();
      rehearsal.cycle(activity.values);
    }
    for (int lp = 0; lp < rehearsal.events.length; lp++) {
      links.load(lp, rehearsal.events[lp]);
    }
  }

  /** Gives the inputs and flip-flops the values that they have at the cycle's end, and settles. */
  private void cycle(long[] settled) {
    Map<Pair, Long> samples = new LinkedHashMap<>();
    for (Net net : outputs) {
      long runs = settled[net.index] ^ values[net.index];
      samples.merge(new Pair(layout.driverOf(net), layout.recorder()), runs, (a, b) -> a | b);
      clocked[layout.driverOf(net)] |= runs;
    }
    count(samples);
    Map<Net, Long> changes = new LinkedHashMap<>();
    for (Net net : nets) {
      if (!net.gate.isCombinational() && settled[net.index] != values[net.index]) {
        changes.put(net, settled[net.index] ^ values[net.index]);
      }
    }
    while (!changes.isEmpty()) {
      List<Net> gates = spread(changes);
      changes = new LinkedHashMap<>();
      for (Net gate : gates) {
        long runs = Activity.evaluate(gate, values) ^ values[gate.index];
        if (runs != 0) {
          changes.put(gate, runs);
        }
      }
    }
    for (int lp = 0; lp < clocked.length; lp++) {
      events[lp] += Long.bitCount(clocked[lp]);
      clocked[lp] = 0;
    }
  }

  /** Applies the changes of an instant, counts what they cause, and gives the gates to evaluate. */
  private List<Net> spread(Map<Net, Long> changes) {
    Map<Pair, Long> messages = new LinkedHashMap<>();
    Map<Integer, Long> settles = new LinkedHashMap<>();
    List<Net> gates = new ArrayList<>();
    stale.clear();
    changes.forEach(
        (net, runs) -> {
          values[net.index] ^= runs;
          for (int i = 1; i < terminals[net.index].length; i++) {
            Net reader = nets.get(terminals[net.index][i]);
            int lp = layout.driverOf(reader);
            if (lp != layout.driverOf(net)) {
              messages.merge(new Pair(layout.driverOf(net), lp), runs, (a, b) -> a | b);
            }
            if (reader.gate == Gate.DFF) {
              clocked[lp] |= runs;
            } else {
              settles.merge(lp, runs, (a, b) -> a | b);
              if (stale.add(reader.index)) {
                gates.add(reader);
              }
            }
          }
        });
    settles.forEach((lp, runs) -> events[lp] += Long.bitCount(runs));
    count(messages);
    return gates;
  }

  private void count(Map<Pair, Long> messages) {
    messages.forEach(
        (pair, runs) -> {
          links.add(pair.from(), pair.to(), Long.bitCount(runs));
          events[pair.to()] += Long.bitCount(runs);
        });
  }
}
