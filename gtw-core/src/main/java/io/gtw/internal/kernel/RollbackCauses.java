package io.gtw.internal.kernel;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which LPs' messages, late or cancelled, have rolled back one worker's LPs, and how far. */
public final class RollbackCauses {
  /** One LP's record. */
  public static final class Entry {
    public final int lp;
    public long rollbacks;
    public long events;

    Entry(int lp) {
      this.lp = lp;
    }
  }

  private final Map<Integer, Entry> bySender = new HashMap<>();

  void add(int sender, long rollbacks, long events) {
    Entry entry = bySender.computeIfAbsent(sender, Entry::new);
    entry.rollbacks += rollbacks;
    entry.events += events;
  }

  public void addAll(RollbackCauses other) {
    other.bySender.values().forEach(entry -> add(entry.lp, entry.rollbacks, entry.events));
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
