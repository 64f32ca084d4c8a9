package io.gtw.internal.service;

import io.gtw.internal.base.CurrentEvent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The groups that each LP has asked to join and not to leave, which it leaves when it is deleted.
 * All workers share it, but each LP's entry is its own worker's alone.
 */
public final class Memberships {
  private final Map<Integer, Set<Integer>> byLp = new ConcurrentHashMap<>();

  /** In ascending order. */
  public List<Integer> of(int lp) {
    return List.copyOf(byLp.getOrDefault(lp, Set.of()));
  }

  /** Notes a request of the running LP. */
  public void note(int group, boolean joins, CurrentEvent current) {
    int lp = current.lp;
    if (current.isLive() && byLp.getOrDefault(lp, Set.of()).contains(group) != joins) {
      current.onUndo(() -> set(lp, group, !joins));
      set(lp, group, joins);
    }
  }

  public void set(int lp, int group, boolean member) {
    Set<Integer> groups = byLp.computeIfAbsent(lp, first -> new TreeSet<>());
    if (member) {
      groups.add(group);
    } else {
      groups.remove(group);
    }
    if (groups.isEmpty()) {
      byLp.remove(lp);
    }
  }
}
