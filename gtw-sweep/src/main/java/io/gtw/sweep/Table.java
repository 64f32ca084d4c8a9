package io.gtw.sweep;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a sweep found. It depends on the model, the grid and the seed, not on where the runs ran.
 *
 * @param model the model's name on the command line
 * @param seed the root from which the replications' seeds derive
 * @param replications how many runs were asked for at each point
 * @param points the whole grid, the last parameter changing fastest
 */
public record Table(String model, long seed, int replications, List<Point> points) {
  /** Keeps a copy of the points. */
  public Table {
    points = List.copyOf(points);
  }

  /** The names of the varied parameters. */
  public List<String> parameters() {
    return points.isEmpty() ? List.of() : List.copyOf(points.get(0).values().keySet());
  }

  /** The names of the results that have {@linkplain Point#estimate estimates}: the numbers. */
  public List<String> numericResults() {
    return results()
        .filter(result -> result.getValue() instanceof Number)
        .map(Map.Entry::getKey)
        .distinct()
        .toList();
  }

  /** How many runs failed. */
  public int failures() {
    return (int) runs().filter(Replication::failed).count();
  }

  /** Whether every run has ended, well or not. Only an interrupt leaves a table incomplete. */
  public boolean isComplete() {
    return points.stream().allMatch(point -> point.replications().size() == replications);
  }

  /**
   * Every result of every run. Zeros come last, so that a name stands where a run first made it.
   */
  Stream<Map.Entry<String, Object>> results() {
    return Stream.concat(
        runs().flatMap(run -> RunResults.of(run.results()).made.entrySet().stream()),
        runs().flatMap(run -> run.results().entrySet().stream()));
  }

  Stream<Replication> runs() {
    return points.stream().flatMap(point -> point.replications().stream());
  }
}
