package io.gtw;

import io.gtw.internal.kernel.Accounts;
import io.gtw.internal.kernel.Counts;
import io.gtw.internal.kernel.Executive;
import io.gtw.internal.kernel.Outcome;
import io.gtw.internal.kernel.Reckoning;
import java.util.ArrayList;
import java.util.List;

/** Gathers a run's {@link Diagnostics}, on the thread that started it. */
final class Logbook implements Accounts {
  private static final int MOST_SAMPLES = 512;

  final List<Diagnostics.Sample> timeline = new ArrayList<>();
  private final List<Diagnostics.Worker> workers = new ArrayList<>();
  private final List<Diagnostics.Pair> pairs = new ArrayList<>();
  private final List<Diagnostics.Culprit> culprits = new ArrayList<>();
  private long migrations;
  private long shortages;
  private long memoryBytes;
  private long memoryCapBytes;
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
  public void worker(
      int lps, long committedEvents, long rolledBackEvents, double seconds, double idleSeconds) {
    workers.add(
        new Diagnostics.Worker(lps, committedEvents, rolledBackEvents, seconds, idleSeconds));
  }

  @Override
  public void pair(int from, int to, long messages, long freeBuffers) {
    pairs.add(new Diagnostics.Pair(from, to, messages, freeBuffers));
  }

  @Override
  public void culprit(int lp, String type, long rollbacks, long rolledBackEvents) {
    culprits.add(new Diagnostics.Culprit(lp, type, rollbacks, rolledBackEvents));
  }

  @Override
  public void totals(long migrations, long shortages, long memoryBytes, long memoryCapBytes) {
    this.memoryBytes = memoryBytes;
    this.migrations = migrations;
    this.shortages = shortages;
    this.memoryCapBytes = memoryCapBytes;
  }

  /** Must come before the LPs are finished. */
  Diagnostics close(Executive executive, Outcome outcome) {
    Reckoning.render(executive, this);
    Counts counts = outcome.counts();
    timeline.add(
        new Diagnostics.Sample(
            Math.max(
                outcome.seconds(),
                timeline.isEmpty() ? 0 : timeline.get(timeline.size() - 1).seconds()),
            outcome.time(),
            counts.committed(),
            counts.rolledBack(),
            memoryBytes));
    return new Diagnostics(
        List.copyOf(timeline),
        List.copyOf(workers),
        List.copyOf(pairs),
        List.copyOf(culprits),
        migrations,
        shortages,
        memoryCapBytes);
  }
}
