package io.gtw.bench.measure;

import io.gtw.Pool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * Times trials against one another. Each strategy has a JVM to itself, so that the JIT sees one
 * kind of pool, as in a user's run. A round runs every trial once, in a shuffled order.
 */
public final class TrialRounds {
  /** A way to measure one run. */
  public interface Gauge<T> {
    T measure(TrialJvm jvm, Trial trial) throws IOException;
  }

  private TrialRounds() {}

  /** Gives each trial's readings in the order of the rounds, and the trials in the given order. */
  public static Map<Trial, List<Reading>> run(List<Trial> trials, Effort effort)
      throws IOException {
    return run(trials, effort, (jvm, trial) -> jvm.run(trial, effort.millis()));
  }

  public static <T> Map<Trial, List<T>> run(List<Trial> trials, Effort effort, Gauge<T> gauge)
      throws IOException {
    Map<Trial, List<T>> results = new LinkedHashMap<>();
    trials.forEach(trial -> results.put(trial, new ArrayList<>()));
    List<Map.Entry<Trial, List<T>>> order = new ArrayList<>(results.entrySet());
    Random random = new Random(1);
    for (int fork = 0; fork < effort.forks(); fork++) {
      Map<Pool, TrialJvm> jvms = new EnumMap<>(Pool.class);
      try {
        for (Pool pool : trials.stream().map(Trial::pool).distinct().toList()) {
          TrialJvm jvm = new TrialJvm();
          jvms.put(pool, jvm);
          jvm.warmUp(trials.stream().filter(trial -> trial.pool() == pool).toList(), effort);
        }
        for (int round = 0; round < effort.runs(); round++) {
          Collections.shuffle(order, random);
          for (Map.Entry<Trial, List<T>> next : order) {
            TrialJvm jvm = Objects.requireNonNull(jvms.get(next.getKey().pool()));
            next.getValue().add(gauge.measure(jvm, next.getKey()));
          }
        }
      } finally {
        jvms.values().forEach(TrialJvm::close);
      }
    }
    return results;
  }
}
