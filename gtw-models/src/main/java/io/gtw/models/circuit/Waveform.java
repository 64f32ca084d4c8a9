package io.gtw.models.circuit;

import io.gtw.LogicalProcess;
import io.gtw.Shared;
import io.gtw.models.circuit.Netlist.Net;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Writes the changes of chosen nets as a value change dump (IEEE 1364), a time unit to a ns. */
final class Waveform extends LogicalProcess<Signal> {
  static final String CHANNEL = "vcd";
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_$]*");

  private final Clock clock;
  private final Taps taps;
  @Shared private final List<String> header;
  private double stamped;

  Waveform(Clock clock, Taps taps, List<String> header) {
    this.clock = clock;
    this.taps = taps;
    this.header = header;
  }

  /** The declarations of the nets, and their values at time 0. */
  static List<String> header(List<Net> nets, Layout layout, Taps taps, BitSet high) {
    List<String> lines = new ArrayList<>();
    lines.addAll(List.of("$timescale 1ns $end", "$scope module circuit $end"));
    for (Net net : nets) {
      String name = PLAIN_NAME.matcher(net.name).matches() ? net.name : "\\" + net.name;
      lines.add("$var wire 1 " + code(taps.slot(layout, net)) + " " + name + " $end");
    }
    lines.addAll(List.of("$upscope $end", "$enddefinitions $end", "#0", "$dumpvars"));
    for (Net net : nets) {
      lines.add((high.get(net.index) ? "1" : "0") + code(taps.slot(layout, net)));
    }
    lines.add("$end");
    return List.copyOf(lines);
  }

  @Override
  protected void start() {
    header.forEach(line -> output(CHANNEL, line));
    // A last time stamp makes a viewer show the last cycle in full.
    sendAt(id(), clock.lastEdge(), Signal.Tick.EDGE);
  }

  @Override
  protected void handle(Signal signal) {
    if (now() > stamped) {
      stamped = now();
      output(CHANNEL, "#" + (long) stamped);
    }
    if (signal instanceof Signal.Trace trace) {
      for (long left = trace.changed(); left != 0; left &= left - 1) {
        int bit = Long.numberOfTrailingZeros(left);
        output(CHANNEL, ((trace.values() >>> bit) & 1) + code(taps.slot(trace.driver(), bit)));
      }
    }
  }

  /** Letters and digits alone, so that no code looks like a keyword or a time. */
  private static String code(int slot) {
    return Integer.toString(slot, Character.MAX_RADIX);
  }
}
