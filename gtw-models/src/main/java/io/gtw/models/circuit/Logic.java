package io.gtw.models.circuit;

import io.gtw.Shared;
import io.gtw.models.circuit.Netlist.Net;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The gates of one cluster, as tables over two words: the values of its own nets, and its pins,
 * which are the nets that it reads from other LPs.
 *
 * <p>The pins are a sum: a net adds its weight when it rises, and takes it away when it falls. A
 * weight is usually one bit. A wide gate has too many inputs for that, so each weighs 1 and the sum
 * counts them. Its bit 0 is then their parity, and an offset makes it carry into bit 32 when one of
 * them is high, or all.
 */
@Shared
final class Logic {
  private static final int CARRY = 32;

  // A gate's row: the nets and the pins that it reads, its output for each count of them that are
  // high, and the gates of this cluster that read it.
  private static final int NETS = 0;
  private static final int PINS = 1;
  private static final int TRUTH = 2;
  private static final int READERS = 3;
  private static final int ROW = 4;

  final long flipFlops;

  /** The pins while no net from outside is high. */
  final long offset;

  private final long[] rows;
  private final long[] pinReaders;

  /** Builds the tables of a cluster, given its {@link #weights}. */
  Logic(Layout layout, int lp, Map<Net, Long> weights) {
    List<Net> gates = layout.netsOf(lp);
    flipFlops = layout.mask(lp, net -> net.gate == Gate.DFF);
    rows = new long[ROW * gates.size()];
    pinReaders = new long[isWide(gates.get(0)) ? Long.SIZE : weights.size()];
    if (isWide(gates.get(0))) {
      offset = addWide(gates.get(0));
    } else {
      offset = 0;
      gates.forEach(gate -> add(gate, layout, weights));
    }
  }

  static boolean isWide(Net net) {
    return net.fanIn.length >= Long.SIZE;
  }

  /** The nets that a cluster reads from other LPs, each with what it adds to the pins when high. */
  static Map<Net, Long> weights(Layout layout, int lp) {
    Map<Net, Long> weights = new LinkedHashMap<>();
    for (Net gate : layout.netsOf(lp)) {
      for (Net source : gate.fanIn) {
        if (isWide(gate)) {
          weights.merge(source, 1L, Long::sum);
        } else if (layout.driverOf(source) != lp) {
          weights.putIfAbsent(source, 1L << weights.size());
        }
      }
    }
    return weights;
  }

  /** Those of some gates whose outputs must change. */
  long changes(long gates, long values, long pins) {
    long outputs = 0;
    for (long left = gates; left != 0; left &= left - 1) {
      int gate = Long.numberOfTrailingZeros(left);
      int row = gate * ROW;
      int high = Long.bitCount(values & rows[row + NETS]) + Long.bitCount(pins & rows[row + PINS]);
      outputs |= ((rows[row + TRUTH] >>> high) & 1) << gate;
    }
    return (outputs ^ values) & gates;
  }

  long readersOfNets(long nets) {
    long gates = 0;
    for (long left = nets; left != 0; left &= left - 1) {
      gates |= rows[Long.numberOfTrailingZeros(left) * ROW + READERS];
    }
    return gates;
  }

  long readersOfPins(long pins) {
    long gates = 0;
    for (long left = pins; left != 0; left &= left - 1) {
      gates |= pinReaders[Long.numberOfTrailingZeros(left)];
    }
    return gates;
  }

  private void add(Net net, Layout layout, Map<Net, Long> weights) {
    long self = 1L << layout.bitOf(net);
    int row = layout.bitOf(net) * ROW;
    for (Net source : net.fanIn) {
      Long pin = weights.get(source);
      if (pin == null) {
        rows[layout.bitOf(source) * ROW + READERS] |= self;
        read(row + NETS, 1L << layout.bitOf(source), net.gate);
      } else {
        pinReaders[Long.numberOfTrailingZeros(pin)] |= self;
        read(row + PINS, pin, net.gate);
      }
    }
    int inputs = Long.bitCount(rows[row + NETS]) + Long.bitCount(rows[row + PINS]);
    for (int high = 0; high <= inputs; high++) {
      rows[row + TRUTH] |= net.gate.output(high, inputs) ? 1L << high : 0;
    }
  }

  /** A net that a gate reads twice cancels out of a parity, and otherwise counts once. */
  private void read(int cell, long bit, Gate gate) {
    rows[cell] = gate.isParity() ? rows[cell] ^ bit : rows[cell] | bit;
  }

  /** Makes the gate a buffer or inverter of one bit of the count, and returns the offset. */
  private long addWide(Net net) {
    int pin = net.gate.isParity() ? 0 : CARRY;
    pinReaders[pin] = 1;
    rows[PINS] = 1L << pin;
    rows[TRUTH] = net.gate.inverts() ? 0b01 : 0b10;
    return net.gate.isParity() ? 0 : (1L << CARRY) - (net.gate.needsAll() ? net.fanIn.length : 1);
  }
}
