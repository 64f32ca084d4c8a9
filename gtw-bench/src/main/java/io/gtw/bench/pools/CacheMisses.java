package io.gtw.bench.pools;

import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.bench.measure.PerfStat;
import io.gtw.bench.measure.Trial;
import io.gtw.bench.measure.TrialRounds;
import io.gtw.bench.measure.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Cache misses against message size, and TLB misses against memory, where perf counts them. */
final class CacheMisses {
  private static final String CACHE = "cache-misses";
  private static final String TLB = "dTLB-load-misses";

  private CacheMisses() {}

  static Section measure(Study study) throws IOException {
    List<Plot> plots = new ArrayList<>();
    List<String> findings = new ArrayList<>();
    for (String event : List.of(CACHE, TLB)) {
      if (!PerfStat.canCount(event)) {
        findings.add("Not measured: perf cannot count " + event + " on this machine.");
      } else {
        plots.add(event.equals(CACHE) ? againstSize(study, event) : againstMemory(study, event));
      }
    }
    return Comparisons.section(
            "Cache and TLB misses",
            "Linux's perf stat counts in a warmed JVM for the length of one run. It needs hardware counters,"
                + " which many virtual machines lack, and a kernel.perf_event_paranoid of 2 or less.",
            plots)
        .noting(findings);
  }

  static Plot againstSize(Study study, String event) throws IOException {
    Plot plot = new Plot("cache-misses", event + " of phold", "payload bytes", "a committed event");
    for (int bytes : List.of(32, 256, 2048)) {
      count(Study.everyStrategy(Workload.parse("phold --payload " + bytes)), study, event)
          .forEach((trial, counts) -> plot.add(trial.strategy(), bytes, counts));
    }
    return plot;
  }

  private static Plot againstMemory(Study study, String event) throws IOException {
    Plot plot =
        new Plot(
            "tlb-misses", event + " of " + study.model(), Study.FIXED_MEMORY, "a committed event");
    count(Study.grid(study.model(), EventRate.FIXED_BYTES, Trial::fixedAt), study, event)
        .forEach(
            (trial, counts) -> plot.add(trial.strategy(), trial.fixedBytes() / Study.MIB, counts));
    return plot;
  }

  private static Map<Trial, List<Double>> count(List<Trial> trials, Study study, String event)
      throws IOException {
    return TrialRounds.run(
        trials,
        study.effort(),
        (jvm, trial) -> {
          try (PerfStat perf = new PerfStat(jvm.pid(), event)) {
            long events = jvm.run(trial, study.effort().millis()).committedEvents();
            Double count = perf.stop().get(event);
            if (count == null) {
              throw new MeasurementException("perf did not count " + event);
            }
            return count / Math.max(1, events);
          }
        });
  }
}
