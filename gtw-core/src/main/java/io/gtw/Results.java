package io.gtw;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A model's own figures, by name. LPs add to them in a fixed order on one thread, so even a sum of
 * doubles has the same bits on any number of workers.
 */
public final class Results {
  /** A figure of a statistic stands here as that statistic's total, which may still change. */
  private final Map<String, Object> values = new LinkedHashMap<>();

  private final Map<String, Statistic> totals = new LinkedHashMap<>();
  private final Map<String, String> meanings = new LinkedHashMap<>();

  private final Set<String> sums = new LinkedHashSet<>();

  /**
   * The totals whose parts had all left the state. A result of the model's may take such a name.
   */
  private final Set<String> ofRemainsAlone = new LinkedHashSet<>();

  private final Set<String> warnings = new LinkedHashSet<>();
  private double warmUp;

  /** The end of the LP that is finishing, and the latest of any. */
  private double lpEnd;

  private double runEnd;

  Results() {}

  /** All that LPs have added so far, as a checkpoint holds it. */
  List<Object> contents() {
    return List.of(values, totals, meanings, warmUp, runEnd, sums, ofRemainsAlone, warnings);
  }

  void restore(List<?> contents) {
    ((Map<?, ?>) contents.get(0)).forEach((name, value) -> values.put((String) name, value));
    ((Map<?, ?>) contents.get(1))
        .forEach((name, total) -> totals.put((String) name, (Statistic) total));
    ((Map<?, ?>) contents.get(2))
        .forEach((name, text) -> meanings.put((String) name, (String) text));
    warmUp = (Double) contents.get(3);
    runEnd = (Double) contents.get(4);
    // The first release wrote none of these.
    List<Set<String>> sets = List.of(sums, ofRemainsAlone, warnings);
    for (int i = 5; i < contents.size(); i++) {
      for (Object text : (Set<?>) contents.get(i)) {
        sets.get(i - 5).add((String) text);
      }
    }
    for (Statistic total : statistics()) {
      total.figures().keySet().stream()
          .filter(figure -> total.isAddition(figure) && contents.size() == 5)
          .forEach(figure -> values.putIfAbsent(figure, total));
    }
  }

  /** Begins on the final state of an LP that ended at a time. */
  void enter(double warmUp, double end) {
    this.warmUp = warmUp;
    lpEnd = end;
    runEnd = Math.max(runEnd, end);
  }

  /** Adds one of that LP's statistics to the total of its name. */
  void merge(Statistic part) {
    Statistic total = totals.get(part.name());
    if (total != null && total.isLike(part)) {
      ofRemainsAlone.remove(part.name());
      total.merge(part, warmUp, lpEnd);
    } else if (total == null || displace(total)) {
      total = part.blank();
      total.merge(part, warmUp, lpEnd);
      list(total);
    } else {
      throw new IllegalArgumentException(
          "the statistic '%s' is a %s here and a %s elsewhere. Make them alike, or rename one"
              .formatted(part.name(), part.kind(), total.kind()));
    }
  }

  /** Adds one item of that LP's {@link FoldedStatistics}, which fails no run. */
  void mergeRemains(Object remains) {
    if (!(remains instanceof Statistic part)) {
      warnings.add(
          "a level '%s' left its LP's state while it was not 0, and counts only up to its last change. Set it to 0 before it goes"
              .formatted(remains));
      return;
    }
    Statistic known = totals.get(part.name());
    Statistic total = known != null ? known : part.blank();
    if (total.isLike(part)) {
      total.merge(part, warmUp, part.lastChange());
    }
    if (known == null && Collections.disjoint(values.keySet(), total.figures().keySet())) {
      ofRemainsAlone.add(total.name());
      list(total);
    } else if (known == null || !known.isLike(part)) {
      warnOfLoss(part);
    }
  }

  private void list(Statistic total) {
    totals.put(total.name(), total);
    for (String name : total.figures().keySet()) {
      Object other = values.get(name);
      if (other == null || (other instanceof Statistic theirs && displace(theirs))) {
        values.put(name, total);
      } else if (!total.isAddition(name)) {
        throw clash(name, total);
      }
    }
  }

  /** Makes way for a result of the model's own. */
  private void vacate(String name) {
    if (values.get(name) instanceof Statistic total && !displace(total)) {
      if (!total.isAddition(name)) {
        throw clash(name, total);
      }
      values.remove(name);
    }
  }

  private void set(String name, Object value) {
    vacate(name);
    values.put(name, value);
  }

  /** Drops a total that stands in the way of another result, if it is of remains alone. */
  private boolean displace(Statistic total) {
    boolean goes = ofRemainsAlone.remove(total.name());
    if (goes) {
      total.figures().keySet().forEach(figure -> values.remove(figure, total));
      totals.remove(total.name());
      warnOfLoss(total);
    }
    return goes;
  }

  private void warnOfLoss(Statistic lost) {
    warnings.add(
        "a %s '%s' left its LP's state, and is not counted, since another result has that name. Rename one"
            .formatted(lost.kind(), lost.name()));
  }

  /** Of observations that could not be counted. */
  Set<String> warnings() {
    return warnings;
  }

  boolean hasStatistics() {
    return !totals.isEmpty();
  }

  /** The total of a statistic's name, if there is one. */
  @Nullable Statistic totalOf(Statistic statistic) {
    return totals.get(statistic.name());
  }

  private static IllegalArgumentException clash(String name, Statistic total) {
    return new IllegalArgumentException(
        "'%s' names both a figure of the %s '%s' and another result. Rename one"
            .formatted(name, total.kind(), total.name()));
  }

  /** Adds to a total, which starts at 0. */
  public void add(String name, long amount) {
    vacate(name);
    sums.add(name);
    if (values.get(name) instanceof Double total) {
      set(name, total + amount);
    } else {
      set(name, Math.addExact(values.containsKey(name) ? count(name) : 0, amount));
    }
  }

  /** Adds to a total, which starts at 0. */
  public void add(String name, double amount) {
    vacate(name);
    sums.add(name);
    set(name, (values.containsKey(name) ? number(name) : 0) + amount);
  }

  /** Sets a whole number. */
  public void put(String name, long value) {
    set(name, value);
  }

  /** Sets a number. */
  public void put(String name, double value) {
    set(name, value);
  }

  /** Sets a text. */
  public void put(String name, String value) {
    set(name, value);
  }

  /**
   * Drops a figure that served only to work out another. The name of a statistic hides all of its
   * figures, though {@link #tally} and the like still give it.
   */
  public void remove(String name) {
    values.remove(name);
    Statistic total = totals.get(name);
    if (total != null) {
      total.figures().keySet().forEach(figure -> values.remove(figure, total));
    }
  }

  /** Says what a figure means, with its unit, for the summary. */
  public void describe(String name, String meaning) {
    meanings.put(name, meaning);
  }

  /** What a figure means, or else the statistic that it belongs to, if the model said. */
  public Optional<String> meaning(String name) {
    String owner = values.get(name) instanceof Statistic total ? total.name() : name;
    return Optional.ofNullable(meanings.getOrDefault(name, meanings.get(owner)));
  }

  /**
   * Whether a figure is a sum over LPs, and so 0 in a run that never makes it: what was {@linkplain
   * #add added}, a counter, a number of observations, or the mean of a sum of levels.
   */
  public boolean isSum(String name) {
    return values.get(name) instanceof Statistic total ? total.isSum(name) : sums.contains(name);
  }

  /**
   * How far rounding to a histogram's buckets may have moved a figure, either way. It is 0 for all
   * but the quantiles that a histogram lists.
   */
  public double roundingOf(String name) {
    return values.get(name) instanceof Statistic total ? total.roundingOf(name) : 0;
  }

  /** A whole number that was added or put, or that a statistic lists. */
  public long count(String name) {
    return get(name, Long.class);
  }

  /** Any number that was added or put, or that a statistic lists. */
  public double number(String name) {
    return get(name, Number.class).doubleValue();
  }

  /** The total of the counters of a name. */
  public Counter counter(String name) {
    return total(name, Counter.class);
  }

  /** The total of the tallies of a name. */
  public Tally tally(String name) {
    return total(name, Tally.class);
  }

  /** The total of the histograms of a name. */
  public Histogram histogram(String name) {
    return total(name, Histogram.class);
  }

  /** The total of the time averages of a name. */
  public TimeAverage timeAverage(String name) {
    return total(name, TimeAverage.class);
  }

  /** The total of the series of a name. */
  public Series series(String name) {
    return total(name, Series.class);
  }

  /** In {@code finish}, the mean of one of that LP's own levels, from the warm-up to its end. */
  public double meanOf(TimeAverage level) {
    return level.meanOver(warmUp, lpEnd);
  }

  /** The total of each statistic that is not hidden, in order of first mention. */
  public List<Statistic> statistics() {
    return values.values().stream()
        .filter(Statistic.class::isInstance)
        .distinct()
        .map(total -> closed((Statistic) total))
        .toList();
  }

  /**
   * Every figure in order of first mention, each a Long, a Double, a String or a List of Double. A
   * statistic gives several, such as {@code wait.count} and {@code wait.mean}.
   */
  public Map<String, Object> asMap() {
    Map<String, Object> flat = new LinkedHashMap<>(values);
    for (Statistic total : statistics()) {
      total.figures().forEach((name, figure) -> flat.replace(name, total, figure));
    }
    return Collections.unmodifiableMap(flat);
  }

  private Statistic closed(Statistic total) {
    total.close(warmUp, runEnd);
    return total;
  }

  private <T> T total(String name, Class<T> type) {
    Statistic total = totals.get(name);
    if (total == null) {
      throw new NoSuchElementException("no statistic '" + name + "' among " + totals.keySet());
    }
    return cast(name, closed(total), type);
  }

  private <T> T get(String name, Class<T> type) {
    Object value = values.get(name);
    if (value instanceof Statistic total) {
      value = closed(total).figures().get(name);
    }
    if (value == null) {
      throw new NoSuchElementException("no result '" + name + "' among " + values.keySet());
    }
    return cast(name, value, type);
  }

  private static <T> T cast(String name, Object value, Class<T> type) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "the result '%s' is a %s, not a %s"
              .formatted(name, value.getClass().getSimpleName(), type.getSimpleName()));
    }
    return type.cast(value);
  }

  @Override
  public String toString() {
    return asMap().toString();
  }
}
