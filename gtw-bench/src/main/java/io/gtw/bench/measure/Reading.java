package io.gtw.bench.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What one timed run showed.
 *
 * @param rate millions of committed events a second, once the run has settled
 * @param gvtMicros the mean time from one GVT round to the next
 */
public record Reading(double rate, long committedEvents, long peakBytes, double gvtMicros) {
  public static List<Double> rates(List<Reading> readings) {
    return readings.stream().map(Reading::rate).toList();
  }

  public static double mean(List<Reading> readings, ToDoubleFunction<Reading> figure) {
    return readings.stream().mapToDouble(figure).average().orElseThrow();
  }
}
