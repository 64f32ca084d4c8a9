package io.gtw.internal.kernel;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which LPs' messages, late or cancelled, have rolled back one worker's LPs, and how far. */
public final class RollbackCauses {
  /** The rollbacks that one LP has caused, and the events that they undid. */
  public record Entry(int lp, long rollbacks, long events) {}

  private final Map<Integer, Entry> bySender = new HashMap<>();

  void add(Entry more) {
    bySender.merge(
        more.lp, more, (a, b) -> new Entry(a.lp, a.rollbacks + b.rollbacks, a.events + b.events));
  }

  public void addAll(RollbackCauses other) {
    other.bySender.values().forEach(this::add);
  }

  /** Of the model's own LPs. */
  public List<Entry> worst(int count) {
    return bySender.values().stream()
        .filter(entry -> entry.lp >= 0)
        .sorted(Comparator.comparingLong(entry -> -entry.events))
        .limit(count)
        .toList();
  }
}
