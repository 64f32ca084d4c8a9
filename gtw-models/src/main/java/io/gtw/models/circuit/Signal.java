package io.gtw.models.circuit;

import io.gtw.Prioritised;

/** What the LPs of a circuit send. Sets of nets are bits of their driver's word. */
sealed interface Signal {
  /** To a cluster: add this to your pins. */
  record Change(long difference) implements Signal {}

  /** To the recorder: these outputs ended the cycle other than they began it. */
  record Sample(int driver, long changed) implements Signal {}

  /** To the waveform: these nets have changed. */
  record Trace(int driver, long changed, long values) implements Signal {}

  /** From an LP to itself. It runs after all that other LPs have sent for the same time. */
  enum Tick implements Signal, Prioritised {
    /** Evaluate the gates whose inputs have changed. */
    SETTLE,
    /** A cycle has ended. */
    EDGE;

    @Override
    public int priority() {
      return 1;
    }
  }
}
