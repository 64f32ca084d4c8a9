package io.gtw.models.circuit;

import io.gtw.models.circuit.Signal.Change;
import io.gtw.models.circuit.Signal.Tick;

/**
 * Up to 64 gates and flip-flops. It gathers all the changes of an instant, and then evaluates each
 * gate that they touch, once. It gets no event while its inputs are still, not even from the clock.
 */
final class Cluster extends Driver {
  private final Logic logic;
  private long pins;

  /** The gates whose inputs have changed. While there is one, a SETTLE is on its way. */
  private long stale;

  private boolean awaitsEdge;

  Cluster(Wiring wiring, Logic logic, long values, long pins) {
    super(wiring, values);
    this.logic = logic;
    this.pins = pins;
  }

  @Override
  protected void start() {
    if (logic.changes(logic.flipFlops, values, pins) != 0) {
      awaitEdge();
    }
  }

  @Override
  protected void handle(Signal signal) {
    if (signal instanceof Change change) {
      long before = pins;
      pins += change.difference();
      wake(logic.readersOfPins(before ^ pins), 0);
    } else if (signal == Tick.SETTLE) {
      long gates = stale;
      stale = 0;
      evaluate(gates);
    } else {
      awaitsEdge = false;
      sample();
      if (now() < wiring.clock.lastEdge()) {
        evaluate(logic.flipFlops);
      }
    }
  }

  private void evaluate(long gates) {
    long changed = logic.changes(gates, values, pins);
    if (changed != 0) {
      toggle(changed);
      wake(logic.readersOfNets(changed), 1);
      if ((changed & wiring.sampled.nets()) != 0) {
        awaitEdge();
      }
    }
  }

  /** Sees that gates are evaluated after a delay, and flip-flops at the next edge. */
  private void wake(long readers, double delay) {
    long gates = readers & ~logic.flipFlops;
    if (stale == 0 && gates != 0) {
      send(id(), delay, Tick.SETTLE);
    }
    stale |= gates;
    if (gates != readers) {
      awaitEdge();
    }
  }

  private void awaitEdge() {
    if (!awaitsEdge) {
      awaitsEdge = true;
      sendAt(id(), wiring.clock.edgeAfter(now()), Tick.EDGE);
    }
  }
}
