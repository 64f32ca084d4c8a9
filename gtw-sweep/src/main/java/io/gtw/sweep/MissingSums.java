package io.gtw.sweep;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Learns from a sweep's runs which figures are sums, and so 0 in a run that never made them. */
final class MissingSums {
  /** By name, so that the order in which runs ended does not show. */
  private final Map<String, Object> zeros = new TreeMap<>();

  private final Set<String> known = new HashSet<>();

  void learnFrom(Replication run) {
    RunResults results = RunResults.of(run.results());
    if (results.sums != null) {
      known.addAll(results.made.keySet());
      for (String name : results.sums) {
        if (results.get(name) instanceof Long) {
          zeros.putIfAbsent(name, 0L);
        } else {
          zeros.put(name, 0.0);
        }
      }
    }
  }

  /**
   * Version 0.1.0 did not say in a journal which figures are sums. Where only its rows have a
   * number that some run lacks, one of them must run again to tell.
   */
  List<Integer> runsToRepeat(SortedMap<Integer, Replication> ended) {
    Map<String, Integer> firstRun = new LinkedHashMap<>();
    Map<String, Long> makers = new HashMap<>();
    for (Map.Entry<Integer, Replication> run : ended.entrySet()) {
      for (Map.Entry<String, Object> result : run.getValue().results().entrySet()) {
        if (result.getValue() instanceof Number && !known.contains(result.getKey())) {
          firstRun.putIfAbsent(result.getKey(), run.getKey());
          makers.merge(result.getKey(), 1L, Long::sum);
        }
      }
    }
    long sound = ended.values().stream().filter(run -> !run.failed()).count();
    firstRun.keySet().removeIf(name -> makers.getOrDefault(name, 0L) == sound);
    return firstRun.values().stream().distinct().toList();
  }

  Replication filled(Replication run) {
    RunResults results = RunResults.of(run.results());
    return run.failed()
        ? run
        : new Replication(run.number(), run.seed(), run.digest(), results.orElse(zeros), null);
  }
}
