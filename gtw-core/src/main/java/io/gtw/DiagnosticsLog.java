package io.gtw;

import io.gtw.internal.base.Counts;
import io.gtw.internal.run.DiagnosticsReport;
import io.gtw.internal.run.DiagnosticsSink;
import io.gtw.internal.run.Executive;
import io.gtw.internal.run.Outcome;
import java.util.ArrayList;
import java.util.List;

/** Gathers a run's {@link Diagnostics}, on the thread that started it. */
final class DiagnosticsLog implements DiagnosticsSink {
  private static final int MOST_SAMPLES = 512;

  final List<Diagnostics.Sample> timeline = new ArrayList<>();
  private final List<Diagnostics.Worker> workers = new ArrayList<>();
  private final List<Diagnostics.Pair> pairs = new ArrayList<>();
  private final List<Diagnostics.Culprit> culprits = new ArrayList<>();

  private long offered;
  private long stride = 1;

  /**
   * When the timeline is full, it keeps every other sample, and takes half as many from then on.
   */
  void offer(Diagnostics.Sample sample) {
    if (offered++ % stride != 0) {
      return;
    }
    timeline.add(sample);
    if (timeline.size() == MOST_SAMPLES) {
      for (int i = 0; i < MOST_SAMPLES / 2; i++) {
        timeline.set(i, timeline.get(2 * i));
      }
      timeline.subList(MOST_SAMPLES / 2, MOST_SAMPLES).clear();
      stride *= 2;
    }
  }

  @Override
  public void worker(int lps, long committed, long rolledBack, double seconds, double idle) {
    workers.add(new Diagnostics.Worker(lps, committed, rolledBack, seconds, idle));
  }

  @Override
  public void pair(int from, int to, long messages, long freeBuffers) {
    pairs.add(new Diagnostics.Pair(from, to, messages, freeBuffers));
  }

  @Override
  public void culprit(int lp, String type, long rollbacks, long rolledBackEvents) {
    culprits.add(new Diagnostics.Culprit(lp, type, rollbacks, rolledBackEvents));
  }

  /** Must come before the LPs are finished. */
  Diagnostics close(Executive executive, Outcome outcome) {
    DiagnosticsReport.render(executive.shared, executive.workers, this);
    Counts counts = outcome.counts();
    timeline.add(
        new Diagnostics.Sample(
            Math.max(
                outcome.seconds(),
                timeline.isEmpty() ? 0 : timeline.get(timeline.size() - 1).seconds()),
            outcome.time(),
            counts.committed(),
            counts.rolledBack,
            executive.shared.budget.held()));
    return new Diagnostics(
        List.copyOf(timeline),
        List.copyOf(workers),
        List.copyOf(pairs),
        List.copyOf(culprits),
        executive.shared.placement.migrations,
        counts.shortages,
        executive.shared.budget.cap());
  }
}
