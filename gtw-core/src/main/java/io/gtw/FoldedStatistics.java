package io.gtw;

import io.gtw.internal.state.Measurement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is kept of statistics that have left an LP's state: a total for each name and kind, and as
 * texts the names of the levels that left at another value than 0.
 */
final class FoldedStatistics {
  private static final Comparator<Statistic> ORDER =
      Comparator.comparing(Statistic::name)
          .thenComparing(Statistic::kind)
          .thenComparing(Statistic::compareContents);

  /** A level that is raised and lowered by fractions may come back to this, and not to 0. */
  private static final double RESIDUE = 1e-9;

  private FoldedStatistics() {}

  /** Changes no statistic that it is given, since a rollback may bring back any of them. */
  static List<?> fold(List<?> remains, List<Measurement> gone, double warmUp) {
    List<Statistic> parts =
        gone.stream().map(Statistic.class::cast).filter(p -> !p.isBlank()).sorted(ORDER).toList();
    if (parts.isEmpty()) {
      return remains;
    }
    Map<Object, Object> kept = new LinkedHashMap<>();
    remains.forEach(each -> kept.put(each instanceof Statistic total ? keyOf(total) : each, each));
    Statistic total = null;
    for (Statistic part : parts) {
      if (total == null || !total.name().equals(part.name()) || !total.isLike(part)) {
        total = part.blank();
        if (kept.put(keyOf(part), total) instanceof Statistic before) {
          total.merge(before, warmUp, before.lastChange());
        }
      }
      total.merge(part, warmUp, part.lastChange());
      if (part instanceof Level level && Math.abs(level.level()) > RESIDUE) {
        kept.put(part.name(), part.name());
      }
    }
    return new ArrayList<>(kept.values());
  }

  private static Object keyOf(Statistic statistic) {
    return List.of(statistic.name(), statistic.kind());
  }
}
