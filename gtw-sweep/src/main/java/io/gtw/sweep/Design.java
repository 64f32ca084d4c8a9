package io.gtw.sweep;

import io.gtw.InputException;
import io.gtw.RandomStream;
import io.gtw.sweep.internal.text.Figures;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** All that the user chose and that decides a sweep's results. Runs count up point by point. */
record Design(
    Grid grid, int replications, long seed, @Nullable Double endTime, @Nullable Double warmUp)
    implements Serializable {
  private static final int MOST_RUNS = 1_000_000;

  /** Eleven digits at most, which a spreadsheet shows and saves whole. */
  private static final long SEED_MASK = (1L << 36) - 1;

  Design {
    if (grid.size() * replications > MOST_RUNS) {
      throw new InputException(
          "the sweep has %s runs, and the limit is %s"
              .formatted(Figures.number(grid.size() * replications), Figures.count(MOST_RUNS)));
    }
  }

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

  /** Neighbouring seeds are sure to differ, and the engine hashes them into unrelated streams. */
  long seedOf(int run) {
    return (RandomStream.of(seed).nextLong() + numberOf(run)) & SEED_MASK;
  }
}
