package io.gtw;

import io.gtw.internal.kernel.LooseStatistics;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.state.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes one LP's statistics into the results, and then calls its {@code finish}. */
final class Finishing {
  private static final ThreadLocal<@Nullable Finishing> CURRENT = new ThreadLocal<>();

  private final Results results;
  private final double warmUp;
  private final double end;
  private final List<Statistic> merged = new ArrayList<>();
  private final List<Measurement> made = new ArrayList<>();
  private @Nullable Set<Measurement> mergedSet;

  /** Takes the time at which the LP ended. */
  Finishing(Results results, double warmUp, double end) {
    this.results = results;
    this.warmUp = warmUp;
    this.end = end;
    results.enter(warmUp, end);
  }

  /** Sees each object of the final state, in a fixed order. */
  void gather(Object object) {
    if (object instanceof Statistic statistic) {
      results.merge(statistic);
      merged.add(statistic);
    }
  }

  /** Adds the statistics that are no longer in the state. */
  void gatherRemains(Lp<?> lp) {
    LooseStatistics loose = Lps.statistics(lp);
    if (loose != null) {
      List<Measurement> gone = loose.all();
      gone.removeIf(this::isMerged);
      FoldedStatistics.fold(loose.remains(), gone, warmUp).forEach(results::mergeRemains);
    }
  }

  /** What {@code finish} observes on statistics that it makes itself counts too. */
  void call(LogicalProcess<?> lp) {
    within(
        this,
        () -> {
          lp.finish(results);
          return lp;
        });
    if (!made.isEmpty() && end >= warmUp) {
      made.removeIf(Level.class::isInstance);
      FoldedStatistics.fold(List.of(), made, warmUp).forEach(results::mergeRemains);
    }
  }

  /** Does a job as a part of one LP's {@code finish}, or of none. */
  static <T> T within(@Nullable Finishing finishing, Supplier<T> job) {
    Finishing outer = CURRENT.get();
    CURRENT.set(finishing);
    try {
      return job.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  static void noteMade(Statistic statistic) {
    Finishing current = CURRENT.get();
    if (current != null) {
      current.made.add(statistic);
    }
  }

  private boolean isMerged(Measurement statistic) {
    if (mergedSet == null) {
      mergedSet = LooseStatistics.setOf(merged);
    }
    return mergedSet.contains(statistic);
  }

  /** Whether an observation comes from the {@code finish} of an LP that ended in the warm-up. */
  static boolean ignores(Statistic statistic) {
    Finishing current = CURRENT.get();
    return current != null
        && current.end < current.warmUp
        && (current.results.totalOf(statistic) == statistic || current.isMerged(statistic));
  }

  /** For a statistic of the LP whose {@code finish} is running, its total; otherwise null. */
  static @Nullable Statistic totalOf(Statistic part) {
    Finishing current = CURRENT.get();
    return current != null && current.isMerged(part) ? current.results.totalOf(part) : null;
  }
}
