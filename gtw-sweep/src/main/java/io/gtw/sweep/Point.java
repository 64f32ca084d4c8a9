package io.gtw.sweep;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

  /** A result's mean over the runs that gave a number for it, NaN not being one. */
  public Estimate estimate(String result) {
    return Estimate.of(
        replications.stream()
            .mapToDouble(
                run -> run.results().get(result) instanceof Number n ? n.doubleValue() : Double.NaN)
            .filter(value -> !Double.isNaN(value))
            .toArray());
  }

  /** Its values, such as {@code channels=8 gap=6}; empty if nothing is varied. */
  public String label() {
    return values.entrySet().stream()
        .map(value -> value.getKey() + "=" + value.getValue())
        .collect(joining(" "));
  }
}
