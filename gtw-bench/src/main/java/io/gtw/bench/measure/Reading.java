package io.gtw.bench.measure;

import io.gtw.Run;
import io.gtw.Seams;
import io.gtw.Simulation;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;

/**
 * What one timed run showed.
 *
 * @param rate millions of committed events a second, once the run has settled
 * @param gvtMicros the mean time from one GVT round to the next
 */
public record Reading(double rate, long committedEvents, long peakBytes, double gvtMicros) {
  /** Runs a simulation in this JVM, for about a span of wall time. */
  static Reading take(Simulation simulation, int millis) {
    Stopwatch stopwatch = new Stopwatch(millis / 1000.0);
    AtomicLong rounds = new AtomicLong();
    Seams.onCounts(simulation, counts -> rounds.set(counts.gvtRounds()));
    Run run = simulation.onProgress(stopwatch).runUntil(Double.POSITIVE_INFINITY);
    // Clears the interrupt by which the stopwatch ended the run.
    Thread.interrupted();
    double rate = stopwatch.rate().orElse(run.eventsPerSecond());
    double gvtMicros = run.seconds() * 1e6 / Math.max(1, rounds.get());
    return new Reading(rate / 1e6, run.committedEvents(), run.peakMemoryBytes(), gvtMicros);
  }

  public static List<Double> rates(List<Reading> readings) {
    return readings.stream().map(Reading::rate).toList();
  }

  public static double mean(List<Reading> readings, ToDoubleFunction<Reading> figure) {
    return readings.stream().mapToDouble(figure).average().orElseThrow();
  }
}
