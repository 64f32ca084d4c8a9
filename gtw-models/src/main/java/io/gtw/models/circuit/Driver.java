package io.gtw.models.circuit;

import io.gtw.LogicalProcess;
import io.gtw.Results;

/** An LP that drives up to 64 nets, one to a bit, and tells their readers of each change. */
abstract class Driver extends LogicalProcess<Signal> {
  final Wiring wiring;

  /** The nets as they will be one time unit after the latest event. */
  long values;

  /** The nets that differ from what they were when the cycle began. */
  private long moved;

  private double cycleEnd;
  private long toggles;
  private long glitches;

  Driver(Wiring wiring, long values) {
    this.wiring = wiring;
    this.values = values;
  }

  /** Inverts some nets, one time unit from now. A reader gets one message for all that it reads. */
  final void toggle(long nets) {
    if (now() >= cycleEnd) {
      cycleEnd = wiring.clock.edgeAfter(now());
      moved = 0;
    }
    toggles += Long.bitCount(nets);
    glitches += Long.bitCount(nets & moved);
    moved ^= nets;
    values ^= nets;
    for (long left = wiring.linksOf(nets); left != 0; left &= left - 1) {
      for (int link = Long.numberOfTrailingZeros(left); link < wiring.links(); link += Long.SIZE) {
        long difference = wiring.difference(link, nets, values);
        if (difference != 0) {
          send(wiring.target(link), 1, new Signal.Change(difference));
        }
      }
    }
    long traced = nets & wiring.traced.nets();
    if (traced != 0) {
      send(wiring.traced.lp(), 1, new Signal.Trace(id(), traced, values));
    }
  }

  /** At an edge, reports the outputs that the cycle has changed. */
  final void sample() {
    long changed = moved & wiring.sampled.nets();
    if (changed != 0) {
      send(wiring.sampled.lp(), 1, new Signal.Sample(id(), changed));
    }
    moved = 0;
  }

  @Override
  protected final void finish(Results results) {
    results.add("toggles", toggles);
    results.add("glitches", glitches);
  }
}
