package io.gtw.sweep;

import io.gtw.Results;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The map of a {@link Replication}, with what a mean must know of its figures. Immutable. */
@SuppressWarnings("serial") // Its collections are the JDK's own.
final class RunResults extends AbstractMap<String, Object> implements Serializable {
  private static final long serialVersionUID = 1;

  /** What the run itself gave. */
  final Map<String, Object> made;

  /** Those of them that are {@linkplain Results#isSum sums}; null if that was not recorded. */
  final @Nullable Set<String> sums;

  /** Each {@linkplain Results#roundingOf rounding} that is not 0. */
  final Map<String, Double> roundings;

  private final Map<String, Object> all;

  RunResults(Map<String, Object> made, @Nullable Set<String> sums, Map<String, Double> roundings) {
    this.made = Collections.unmodifiableMap(new LinkedHashMap<>(made));
    this.sums = sums;
    this.roundings = roundings;
    all = this.made;
  }

  private RunResults(RunResults own, Map<String, Object> all) {
    made = own.made;
    sums = own.sums;
    roundings = own.roundings;
    this.all = Collections.unmodifiableMap(all);
  }

  static RunResults of(Results results) {
    Map<String, Object> made = results.asMap();
    Set<String> sums = new LinkedHashSet<>();
    Map<String, Double> roundings = new LinkedHashMap<>();
    for (String name : made.keySet()) {
      if (results.isSum(name)) {
        sums.add(name);
      }
      double rounding = results.roundingOf(name);
      if (rounding > 0) {
        roundings.put(name, rounding);
      }
    }
    return new RunResults(made, sums, roundings);
  }

  static RunResults of(Map<String, Object> results) {
    return results instanceof RunResults known ? known : new RunResults(results, null, Map.of());
  }

  /** The same, with these values for the figures that the run never made. */
  RunResults orElse(Map<String, Object> zeros) {
    if (made.keySet().containsAll(zeros.keySet())) {
      return this;
    }
    Map<String, Object> filled = new LinkedHashMap<>(made);
    zeros.forEach(filled::putIfAbsent);
    return new RunResults(this, filled);
  }

  @Override
  public @Nullable Object get(Object name) {
    return all.get(name);
  }

  @Override
  public boolean containsKey(Object name) {
    return all.containsKey(name);
  }

  @Override
  public Set<Entry<String, Object>> entrySet() {
    return all.entrySet();
  }
}
