package io.gtw.bench.state;

import io.gtw.LoggedLongArray;
import io.gtw.LogicalProcess;
import io.gtw.Results;
import io.gtw.Reversible;
import io.gtw.SavedBy;
import io.gtw.Saving;
import io.gtw.Simulation;
import java.util.Arrays;

/** An LP whose state is a table of longs, of which each event adds to a few. */
abstract class Table extends LogicalProcess<Table.Update> {
  static final int LPS = 4;
  static final int WRITES = 4;

  /** Each 16 bits of the key start the index of one write. */
  record Update(long key) {}

  /** The same model whatever the way of saving. The bytes are a power of two. */
  static Simulation simulation(Saving saving, int bytes) {
    int cells = bytes / Long.BYTES;
    return Simulation.of(
        LPS,
        id ->
            switch (saving) {
              case COPY -> new Copied(cells);
              case PERIODIC -> new Periodic(cells);
              case INCREMENTAL -> new Incremental(cells);
              case REVERSE -> new Reversed(cells);
              case NONE -> throw new IllegalArgumentException("NONE is no way of saving");
            });
  }

  abstract void add(int hash, long amount);

  abstract long[] contents();

  @Override
  protected final void start() {
    send(id(), random().exponential(1), new Update(random().nextLong()));
  }

  @Override
  protected final void handle(Update update) {
    apply(update, 1);
    send((id() + 1) % LPS, random().exponential(1), new Update(random().nextLong()));
  }

  final void apply(Update update, long amount) {
    for (int i = 0; i < WRITES; i++) {
      add((int) Long.rotateRight(update.key(), 16 * i), amount);
    }
  }

  @Override
  protected final void finish(Results results) {
    results.add("checksum", Arrays.hashCode(contents()));
  }

  @SavedBy(Saving.COPY)
  private static class Copied extends Table {
    private final long[] cells;

    Copied(int length) {
      cells = new long[length];
    }

    @Override
    final void add(int hash, long amount) {
      cells[hash & (cells.length - 1)] += amount;
    }

    @Override
    final long[] contents() {
      return cells;
    }
  }

  @SavedBy(Saving.PERIODIC)
  private static final class Periodic extends Copied {
    Periodic(int length) {
      super(length);
    }
  }

  @SavedBy(Saving.REVERSE)
  private static final class Reversed extends Copied implements Reversible<Update> {
    Reversed(int length) {
      super(length);
    }

    @Override
    public void undo(Update update) {
      apply(update, -1);
    }
  }

  @SavedBy(Saving.INCREMENTAL)
  private static final class Incremental extends Table {
    private final LoggedLongArray cells;

    Incremental(int length) {
      cells = new LoggedLongArray(length);
    }

    @Override
    void add(int hash, long amount) {
      cells.add(hash & (cells.length() - 1), amount);
    }

    @Override
    long[] contents() {
      return cells.toArray();
    }
  }
}
