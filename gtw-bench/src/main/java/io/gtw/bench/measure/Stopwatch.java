package io.gtw.bench.measure;

import io.gtw.Progress;
import io.gtw.Run;
import io.gtw.Simulation;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Times runs of one model from their reports of progress. The model is loaded once, since loading a
 * source file or a jar again would hand the JIT new classes for every run.
 */
final class Stopwatch {
  private final Simulation simulation;
  private long gvtRounds;
  private boolean underWay;
  private @Nullable Progress start;
  private OptionalDouble rate = OptionalDouble.empty();

  Stopwatch(Workload workload) {
    simulation = workload.simulation();
    GvtRounds.count(simulation, rounds -> gvtRounds = rounds);
  }

  /** Runs a trial for about a span of wall time, unless it ends by itself before. */
  Reading time(Trial trial, int millis) {
    underWay = false;
    start = null;
    rate = OptionalDouble.empty();
    trial.applyTo(simulation).onProgress(now -> observe(now, millis / 1000.0));
    Run run = simulation.runUntil(Double.POSITIVE_INFINITY);
    // Clears the interrupt that ended the run.
    Thread.interrupted();
    double millions = rate.orElse(run.eventsPerSecond()) / 1e6;
    double gvtMicros = run.seconds() * 1e6 / Math.max(1, gvtRounds);
    return new Reading(millions, run.committedEvents(), run.peakMemoryBytes(), gvtMicros);
  }

  /** The span starts at the second report with events, when pools and throttle have settled. */
  private void observe(Progress now, double seconds) {
    if (!underWay) {
      underWay = now.committedEvents() > 0;
    } else if (start == null) {
      start = now;
    } else if (rate.isEmpty() && now.seconds() - start.seconds() >= seconds) {
      long events = now.committedEvents() - start.committedEvents();
      rate = OptionalDouble.of(events / (now.seconds() - start.seconds()));
      Thread.currentThread().interrupt();
    }
  }
}
