package io.gtw.internal.platform;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The CPUs set aside for a number of workers: whole cores before sibling threads, then on as few
 * nodes as will do, then near where the system has put us, since other processes are least likely
 * there. Workers with neighbouring numbers share a node. Its callers hold one lock.
 */
final class CpuReservation {
  static final int NONE = -1;

  private final Topology topology;
  private final BitSet allowed;
  private final BitSet taken;

  /** By worker; shorter than their number if CPUs ran out. */
  private final List<Integer> cpus = new ArrayList<>();

  private final BitSet seated = new BitSet();

  /**
   * Marks its choice as taken.
   *
   * @param taken the CPUs of all reservations of the process
   * @param home the CPU from which to look
   */
  CpuReservation(Topology topology, BitSet allowed, BitSet taken, int home, int workers) {
    this.topology = topology;
    this.allowed = allowed;
    this.taken = taken;
    Map<Integer, List<Integer>> chosen = new LinkedHashMap<>();
    int wanted = workers;
    for (Map<Integer, List<Integer>> tier : freeByCrowdingAndNode(home)) {
      while (wanted > 0 && !tier.isEmpty()) {
        int node = bestNode(tier, chosen.keySet(), wanted, topology.nodeOf(home));
        List<Integer> offered = tier.getOrDefault(node, List.of());
        List<Integer> used = offered.subList(0, Math.min(wanted, offered.size()));
        entry(chosen, node, new ArrayList<>()).addAll(used);
        wanted -= used.size();
        tier.remove(node);
      }
    }
    for (List<Integer> ofNode : chosen.values()) {
      for (int cpu : ofNode) {
        cpus.add(cpu);
        taken.set(cpu);
      }
    }
  }

  /** As computeIfAbsent, but with no lambda: each takes milliseconds of start-up to link. */
  private static <V> V entry(Map<Integer, V> map, int key, V empty) {
    return Objects.requireNonNullElse(map.putIfAbsent(key, empty), empty);
  }

  /**
   * First the CPUs that would have a core to themselves, then those with one sibling, and so on.
   */
  private Collection<Map<Integer, List<Integer>>> freeByCrowdingAndNode(int home) {
    SortedMap<Integer, Map<Integer, List<Integer>>> tiers = new TreeMap<>();
    BitSet busy = (BitSet) taken.clone();
    for (int i = 0; i < allowed.length(); i++) {
      int cpu = (home + i) % allowed.length();
      if (allowed.get(cpu) && !busy.get(cpu)) {
        Map<Integer, List<Integer>> tier = entry(tiers, crowding(cpu, busy), new LinkedHashMap<>());
        entry(tier, topology.nodeOf(cpu), new ArrayList<>()).add(cpu);
        busy.set(cpu);
      }
    }
    return tiers.values();
  }

  /** One that is in use already; or else that which takes the most; or else the nearest. */
  private int bestNode(
      Map<Integer, List<Integer>> tier, Collection<Integer> inUse, int wanted, int homeNode) {
    int origin = inUse.isEmpty() ? homeNode : inUse.iterator().next();
    int best = 0;
    int most = 0;
    for (Map.Entry<Integer, List<Integer>> offer : tier.entrySet()) {
      int node = offer.getKey();
      int takes = Math.min(wanted, offer.getValue().size());
      if (inUse.contains(node)) {
        return node;
      }
      if (takes > most
          || (takes == most && topology.distance(origin, node) < topology.distance(origin, best))) {
        best = node;
        most = takes;
      }
    }
    return best;
  }

  private int crowding(int cpu, BitSet busy) {
    BitSet siblings = (BitSet) topology.coreOf(cpu).clone();
    siblings.and(busy);
    return siblings.cardinality();
  }

  /**
   * Gives a worker its CPU, or {@link #NONE}. It keeps the one that it is on, if that is as good.
   */
  int seat(int worker, int current) {
    int cpu = cpuOf(worker);
    if (cpu == NONE) {
      return NONE;
    }
    if (allowed.get(current) && topology.nodeOf(current) == topology.nodeOf(cpu)) {
      int other = cpus.indexOf(current);
      if (other >= 0 && !seated.get(other)) {
        cpus.set(other, cpu);
        cpu = current;
      } else if (!taken.get(current)) {
        taken.clear(cpu);
        cpu = crowding(current, taken) <= crowding(cpu, taken) ? current : cpu;
        taken.set(cpu);
      }
    }
    cpus.set(worker, cpu);
    seated.set(worker);
    return cpu;
  }

  int cpuOf(int worker) {
    return worker < cpus.size() ? cpus.get(worker) : NONE;
  }

  /** Frees a worker's CPU, and those of workers that have not come, and may never. */
  void leave(int worker) {
    seated.clear(worker);
    for (int each = 0; each < cpus.size(); each++) {
      if (!seated.get(each) && cpus.get(each) != NONE) {
        taken.clear(cpus.set(each, NONE));
      }
    }
  }

  void cancel() {
    seated.clear();
    leave(0);
  }
}
