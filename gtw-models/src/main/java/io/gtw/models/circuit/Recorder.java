package io.gtw.models.circuit;

import io.gtw.LogicalProcess;
import io.gtw.Results;
import io.gtw.Shared;
import java.util.BitSet;

/** Writes the outputs of each cycle as a line. It hears only of those that have changed. */
final class Recorder extends LogicalProcess<Signal> {
  private final Clock clock;
  private final Taps taps;
  @Shared private final int[] slotOfColumn;
  private final long[] slots;
  private long cycles;

  Recorder(Clock clock, Taps taps, int[] slotOfColumn, BitSet highSlots) {
    this.clock = clock;
    this.taps = taps;
    this.slotOfColumn = slotOfColumn;
    this.slots = new long[(taps.count() + Long.SIZE - 1) / Long.SIZE];
    highSlots.stream().forEach(this::flip);
  }

  @Override
  protected void start() {
    awaitSamples();
  }

  @Override
  protected void handle(Signal signal) {
    if (signal instanceof Signal.Sample sample) {
      for (long left = sample.changed(); left != 0; left &= left - 1) {
        flip(taps.slot(sample.driver(), Long.numberOfTrailingZeros(left)));
      }
    } else {
      output(line());
      if (++cycles < clock.cycles()) {
        awaitSamples();
      }
    }
  }

  @Override
  protected void finish(Results results) {
    results.put("cycles", cycles);
  }

  private void awaitSamples() {
    sendAt(id(), clock.edgeAfter(now()) + 1, Signal.Tick.EDGE);
  }

  private void flip(int slot) {
    slots[slot / Long.SIZE] ^= 1L << slot;
  }

  private String line() {
    char[] line = new char[slotOfColumn.length];
    for (int column = 0; column < line.length; column++) {
      int slot = slotOfColumn[column];
      line[column] = (char) ('0' + ((slots[slot / Long.SIZE] >>> slot) & 1));
    }
    return new String(line);
  }
}
