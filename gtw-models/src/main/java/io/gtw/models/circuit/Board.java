package io.gtw.models.circuit;

import io.gtw.LogicalProcess;
import io.gtw.models.circuit.Netlist.Net;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Wires a laid-out netlist together once, and makes its LPs, at rest, for each run. */
final class Board {
  private final Layout layout;
  private final BitSet high;
  private final List<Wiring> wirings = new ArrayList<>();
  private final List<Supplier<LogicalProcess<Signal>>> parts = new ArrayList<>();

  Board(
      Layout layout,
      BitSet highAtRest,
      Clock clock,
      @Nullable Vectors vectors,
      List<Net> outputs,
      List<Net> traced) {
    this.layout = layout;
    this.high = highAtRest;
    var samples = new Taps(layout, outputs);
    var traces = new Taps(layout, traced);
    for (int lp = 0; lp < layout.drivers(); lp++) {
      wirings.add(
          new Wiring(
              layout.netsOf(lp).size(),
              clock,
              new Wiring.Tap(layout.recorder(), samples.netsOf(lp)),
              new Wiring.Tap(layout.waveform(), traces.netsOf(lp))));
    }
    for (int lp = 0; lp < layout.drivers(); lp++) {
      parts.add(layout.isStimulus(lp) ? stimulus(lp, vectors) : cluster(lp));
    }
    parts.add(recorder(clock, samples, outputs));
    if (!traced.isEmpty()) {
      List<String> header = Waveform.header(traced, layout, traces, high);
      parts.add(() -> new Waveform(clock, traces, header));
    }
  }

  int lpCount() {
    return parts.size();
  }

  LogicalProcess<Signal> make(int lp) {
    return parts.get(lp).get();
  }

  private Supplier<LogicalProcess<Signal>> stimulus(int lp, @Nullable Vectors vectors) {
    return () -> new Stimulus(wirings.get(lp), layout.mask(lp, net -> true), vectors);
  }

  private Supplier<LogicalProcess<Signal>> cluster(int lp) {
    Map<Net, Long> weights = Logic.weights(layout, lp);
    var logic = new Logic(layout, lp, weights);
    var wires = new ArrayList<>(weights.entrySet());
    wires.sort(Map.Entry.comparingByKey(Comparator.comparingInt(layout::bitOf)));
    long sum = logic.offset;
    for (Map.Entry<Net, Long> wire : wires) {
      Net net = wire.getKey();
      wirings.get(layout.driverOf(net)).connect(layout.bitOf(net), lp, wire.getValue());
      sum += high.get(net.index) ? wire.getValue() : 0;
    }
    long pins = sum;
    long values = layout.mask(lp, net -> high.get(net.index));
    return () -> new Cluster(wirings.get(lp), logic, values, pins);
  }

  private Supplier<LogicalProcess<Signal>> recorder(Clock clock, Taps taps, List<Net> outputs) {
    int[] slots = outputs.stream().mapToInt(net -> taps.slot(layout, net)).toArray();
    var highSlots = new BitSet();
    outputs.stream()
        .filter(net -> high.get(net.index))
        .forEach(net -> highSlots.set(taps.slot(layout, net)));
    return () -> new Recorder(clock, taps, slots, highSlots);
  }
}
