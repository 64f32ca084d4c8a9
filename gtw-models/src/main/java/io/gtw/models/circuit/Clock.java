package io.gtw.models.circuit;

import io.gtw.Shared;

/**
 * The timing of a run. An edge falls on each multiple of the period. One unit later the inputs and
 * flip-flops change, and the deepest gate has settled one unit before the next edge.
 */
@Shared
record Clock(long period, long cycles) {
  static Clock of(int depth, long cycles) {
    return new Clock(depth + 2L, cycles);
  }

  /** The number of the cycle that a time is in, from 0. */
  long cycle(double time) {
    return (long) time / period;
  }

  double edgeAfter(double time) {
    return (double) ((cycle(time) + 1) * period);
  }

  /** The edge that samples the last cycle, and starts no other. */
  double lastEdge() {
    return (double) (cycles * period);
  }

  /** Just after the last sample has been written. */
  double endTime() {
    return lastEdge() + 2;
  }
}
