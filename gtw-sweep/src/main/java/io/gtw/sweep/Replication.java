package io.gtw.sweep;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One run of a sweep.
 *
 * @param number its place among the replications of its point, from 1
 * @param seed the seed with which a single run repeats it
 * @param digest the hash of its final state; empty if it failed
 * @param results the model's figures, as {@link io.gtw.Results#asMap} has them; none if it failed.
 *     In a sweep's table, a {@linkplain io.gtw.Results#isSum sum} that only other runs made is 0.
 * @param failure why it failed, or null if it did not
 */
public record Replication(
    int number, long seed, String digest, Map<String, Object> results, @Nullable String failure)
    implements Serializable {
  /** Keeps a copy of the results, in their order. */
  public Replication {
    results = RunResults.of(results);
  }

  /** Whether it gave no results. */
  public boolean failed() {
    return failure != null;
  }
}
