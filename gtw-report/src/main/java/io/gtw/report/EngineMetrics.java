package io.gtw.report;

import io.gtw.Diagnostics;
import io.gtw.Mode;
import io.gtw.Run;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * What the engine's part of a report is drawn from. Of a resumed run, it covers the last stretch.
 *
 * @param activeWorkers the workers that ran at the end: fewer than all if the engine chose so
 * @param cpus those that the process may use
 * @param lateness above 0 only in a paced run
 */
record EngineMetrics(
    Mode mode,
    int activeWorkers,
    int cpus,
    double seconds,
    double lateness,
    Diagnostics diagnostics) {

  static EngineMetrics of(Run run, Diagnostics diagnostics) {
    int cpus = Runtime.getRuntime().availableProcessors();
    return new EngineMetrics(
        run.mode(), run.workers(), cpus, run.seconds(), run.lateness(), diagnostics);
  }

  List<Diagnostics.Worker> workers() {
    return diagnostics.workers();
  }

  long committed() {
    return workers().stream().mapToLong(Diagnostics.Worker::committedEvents).sum();
  }

  long rolledBack() {
    return workers().stream().mapToLong(Diagnostics.Worker::rolledBackEvents).sum();
  }

  /** The share of the handled events that were rolled back. */
  double undone() {
    return share(rolledBack(), committed() + rolledBack());
  }

  /** The share of the workers' time in which they had no event to run. */
  double idle() {
    double idle = workers().stream().mapToDouble(Diagnostics.Worker::idleSeconds).sum();
    return share(idle, workers().stream().mapToDouble(Diagnostics.Worker::seconds).sum());
  }

  /** The share of the messages that went from one worker to another. */
  double crossing() {
    long all = 0;
    long crossing = 0;
    for (Diagnostics.Pair pair : diagnostics.pairs()) {
      all += pair.messages();
      crossing += pair.from() == pair.to() ? 0 : pair.messages();
    }
    return share(crossing, all);
  }

  /** The time that a busy worker spent on an event, the engine's work included. */
  double nanosPerEvent() {
    DoubleSummaryStatistics threads =
        workers().stream().mapToDouble(Diagnostics.Worker::seconds).summaryStatistics();
    // For the rest of the run, the workers took turns on one thread.
    double busy = threads.getSum() * (1 - idle()) + Math.max(0, seconds - threads.getMax());
    return 1e9 * busy / Math.max(1, committed() + rolledBack());
  }

  static double share(long part, long whole) {
    return share((double) part, (double) whole);
  }

  /** From 0 to 1; 0 if there is no whole. */
  static double share(double part, double whole) {
    return whole > 0 ? Math.min(1, part / whole) : 0;
  }

  /** To a tenth, and 0% or 100% only if it is so. */
  static String percent(double share) {
    long tenths = Math.round(1000 * share);
    if (share > 0 && share < 1) {
      tenths = Math.max(1, Math.min(999, tenths));
    }
    return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10) + "%";
  }
}
