package io.gtw.internal.kernel;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The groups that each LP has asked to join and not to leave, which it leaves when it is deleted.
 * All workers share it, but each LP's entry is its own worker's alone.
 */
final class Memberships {
  private final Map<Integer, Set<Integer>> byLp = new ConcurrentHashMap<>();

  /** In ascending order. */
  List<Integer> of(int lp) {
    return List.copyOf(byLp.getOrDefault(lp, Set.of()));
  }

  /** Notes a request of the running LP. */
  void note(int lp, int group, boolean joins, Context context) {
    if (context.isLive() && byLp.getOrDefault(lp, Set.of()).contains(group) != joins) {
      context.onUndo(() -> set(lp, group, !joins));
      set(lp, group, joins);
    }
  }

  private void set(int lp, int group, boolean member) {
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

  /** Works them out from the groups' members, and the requests that are still on their way. */
  void restore(List<Image.Roll> groups, List<Image.Membership> requests) {
    for (Image.Roll roll : groups) {
      roll.members().forEach(member -> set(member, Ids.groupOf(roll.id()), true));
    }
    requests.stream()
        .sorted(Comparator.comparing(Image.Membership::key))
        .forEach(each -> set(each.member(), Ids.groupOf(each.key().target()), each.joins()));
  }
}
