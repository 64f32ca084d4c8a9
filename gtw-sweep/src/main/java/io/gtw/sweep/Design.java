package io.gtw.sweep;

import io.gtw.RandomStream;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The experiment design: all that decides the results. Runs are numbered point by point. */
record Design(
    Grid grid, int replications, long seed, @Nullable Double endTime, @Nullable Double warmUp)
    implements Serializable {
  /** Eleven digits at most, which a spreadsheet shows and saves whole. */
  private static final long SEED_MASK = (1L << 36) - 1;

  int points() {
    return (int) grid.size();
  }

  int runs() {
    return points() * replications;
  }

  int pointOf(int run) {
    return run / replications;
  }

  int numberOf(int run) {
    return run % replications + 1;
  }

  /** Such as {@code channels=8 replication 2}. */
  String nameOf(int run) {
    String label = new Point(grid.values(pointOf(run)), List.of()).label();
    return "%s replication %s".formatted(label, numberOf(run)).strip();
  }

  /** Neighbouring seeds are sure to differ, and the engine hashes them into unrelated streams. */
  long seedOf(int run) {
    return (RandomStream.of(seed).nextLong() + numberOf(run)) & SEED_MASK;
  }
}
