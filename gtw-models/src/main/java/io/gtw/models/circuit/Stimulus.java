package io.gtw.models.circuit;

import org.jspecify.annotations.Nullable;

/** Drives up to 64 of the inputs, with one vector at each edge. Its id is its word of a vector. */
final class Stimulus extends Driver {
  private final long inputs;
  private final @Nullable Vectors vectors;

  /** Without vectors, it draws them at random. */
  Stimulus(Wiring wiring, long inputs, @Nullable Vectors vectors) {
    super(wiring, 0);
    this.inputs = inputs;
    this.vectors = vectors;
  }

  @Override
  protected void start() {
    send(id(), 0, Signal.Tick.EDGE);
  }

  @Override
  protected void handle(Signal edge) {
    sample();
    Clock clock = wiring.clock;
    if (now() < clock.lastEdge()) {
      long next =
          vectors == null ? random().nextLong() : vectors.get((int) clock.cycle(now()), id());
      toggle((next ^ values) & inputs);
      sendAt(id(), clock.edgeAfter(now()), Signal.Tick.EDGE);
    }
  }
}
