package io.gtw.models.circuit;

import io.gtw.Shared;
import java.util.Arrays;

/** Where the nets of one driver go. It is filled in before the run. */
@Shared
final class Wiring {
  // A link's row: the LP that it goes to, the nets that it carries, and where their weights start.
  private static final int TARGET = 0;
  private static final int NETS = 1;
  private static final int WEIGHTS = 2;
  private static final int ROW = 3;

  final Clock clock;
  final Tap sampled;
  final Tap traced;
  private final long[] linksOfNet;
  private long[] rows = new long[ROW];
  private long[] weights = new long[1];
  private int links;
  private int wires;

  /** Some of a driver's nets, and the LP that watches them. */
  record Tap(int lp, long nets) {}

  Wiring(int nets, Clock clock, Tap sampled, Tap traced) {
    this.linksOfNet = new long[nets];
    this.clock = clock;
    this.sampled = sampled;
    this.traced = traced;
  }

  /** Adds a wire. They must come in order of target, and for each target in order of bit. */
  void connect(int bit, int target, long weight) {
    if (links == 0 || target(links - 1) != target) {
      rows = links * ROW < rows.length ? rows : Arrays.copyOf(rows, 2 * rows.length);
      rows[links * ROW + TARGET] = target;
      rows[links * ROW + WEIGHTS] = wires;
      links++;
    }
    rows[(links - 1) * ROW + NETS] |= 1L << bit;
    linksOfNet[bit] |= 1L << ((links - 1) % Long.SIZE);
    weights = wires < weights.length ? weights : Arrays.copyOf(weights, 2 * wires);
    weights[wires++] = weight;
  }

  /** How many clusters read these nets. Each has one link. */
  int links() {
    return links;
  }

  /** The links that carry any of some nets. Bit i stands for links i, i + 64 and so on. */
  long linksOf(long nets) {
    long found = 0;
    for (long left = nets; left != 0; left &= left - 1) {
      found |= linksOfNet[Long.numberOfTrailingZeros(left)];
    }
    return found;
  }

  int target(int link) {
    return (int) rows[link * ROW + TARGET];
  }

  /** What to add to the pins of a link's target, now that some nets have taken new values. */
  long difference(int link, long changed, long values) {
    long carried = rows[link * ROW + NETS];
    long sum = 0;
    for (long left = changed & carried; left != 0; left &= left - 1) {
      long bit = Long.lowestOneBit(left);
      long weight = weights[(int) rows[link * ROW + WEIGHTS] + Long.bitCount(carried & (bit - 1))];
      sum += (values & bit) != 0 ? weight : -weight;
    }
    return sum;
  }
}
