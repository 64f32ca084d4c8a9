package io.gtw.sweep;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One place in a sweep's grid, and the runs there.
 *
 * @param values each varied parameter's value, both spelled as on the command line
 * @param replications the runs that have ended, failed ones too, by their numbers
 */
public record Point(Map<String, String> values, List<Replication> replications) {
  /** Keeps copies, in their order. */
  public Point {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    replications = List.copyOf(replications);
  }

  /**
   * A result's mean over the runs that have a number for it, NaN not being one. The interval is
   * widened by the result's {@linkplain #roundingOf rounding}, which replications do not lessen.
   */
  public Estimate estimate(String result) {
    Estimate sampled =
        Estimate.of(having(result).mapToDouble(run -> numberOf(run, result)).toArray());
    return new Estimate(sampled.count(), sampled.mean(), sampled.halfWidth() + roundingOf(result));
  }

  /** How far a histogram's buckets may have moved a result's mean, either way; mostly 0. */
  public double roundingOf(String result) {
    return having(result)
        .mapToDouble(run -> RunResults.of(run.results()).roundings.getOrDefault(result, 0.0))
        .average()
        .orElse(0);
  }

  private Stream<Replication> having(String result) {
    return replications.stream().filter(run -> !Double.isNaN(numberOf(run, result)));
  }

  private static double numberOf(Replication run, String result) {
    return run.results().get(result) instanceof Number n ? n.doubleValue() : Double.NaN;
  }

  /** Its values, such as {@code channels=8 gap=6}; empty if nothing is varied. */
  public String label() {
    return values.entrySet().stream()
        .map(value -> value.getKey() + "=" + value.getValue())
        .collect(joining(" "));
  }
}
