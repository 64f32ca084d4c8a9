package io.gtw.bench.pools;

import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.bench.measure.PerfStat;
import io.gtw.bench.measure.Tournament;
import io.gtw.bench.measure.Trial;
import io.gtw.bench.measure.Workload;
import io.gtw.models.phold.Phold;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Cache misses against message size, and TLB misses against memory, where perf counts them. */
final class Misses {
  private static final String TITLE = "Cache and TLB misses";
  private static final String CACHE = "cache-misses";
  private static final String TLB = "dTLB-load-misses";
  private static final String PAYLOAD = "payload";

  private Misses() {}

  static Section measure(Study study) throws IOException {
    List<Plot> plots = new ArrayList<>();
    List<String> findings = new ArrayList<>();
    for (String event : List.of(CACHE, TLB)) {
      if (PerfStat.countable(List.of(event)).isEmpty()) {
        findings.add("Not measured: perf cannot count " + event + " on this machine.");
      } else {
        Plot plot = event.equals(CACHE) ? againstSize(study, event) : againstMemory(study, event);
        plots.add(plot);
        findings.addAll(Study.comparisons(plot));
      }
    }
    return new Section(
        TITLE,
        "Linux's perf stat counts in a warmed JVM for the length of one run. It needs hardware counters,"
            + " which many virtual machines lack, and a kernel.perf_event_paranoid of 2 or less.",
        plots,
        findings);
  }

  static Plot againstSize(Study study, String event) throws IOException {
    List<Trial> trials =
        Study.grid(
            study.model(),
            List.of(32.0, 256.0, 2048.0),
            (trial, bytes) ->
                Trial.of(Workload.of(Phold.class, Map.of(PAYLOAD, bytes)), trial.pool()));
    Plot plot = new Plot("cache-misses", event + " of phold", "payload bytes", "a committed event");
    count(trials, study, event)
        .forEach(
            (trial, counts) ->
                plot.add(
                    trial.strategy(),
                    trial.workload().parameters().getOrDefault(PAYLOAD, 0.0),
                    counts));
    return plot;
  }

  private static Plot againstMemory(Study study, String event) throws IOException {
    Plot plot =
        new Plot(
            "tlb-misses",
            event + " of " + study.model().name(),
            Study.FIXED_MEMORY,
            "a committed event");
    count(Study.grid(study.model(), EventRate.FIXED_BYTES, Trial::fixedAt), study, event)
        .forEach(
            (trial, counts) -> plot.add(trial.strategy(), trial.fixedBytes() / Study.MIB, counts));
    return plot;
  }

  private static Map<Trial, List<Double>> count(List<Trial> trials, Study study, String event)
      throws IOException {
    return Tournament.run(
        trials,
        study.effort(),
        (contender, trial) -> {
          try (PerfStat perf = new PerfStat(contender.pid(), List.of(event))) {
            long events = contender.run(trial, study.effort().millis()).committedEvents();
            Double count = perf.stop().get(event);
            if (count == null) {
              throw new MeasurementException("perf did not count " + event, null);
            }
            return count / Math.max(1, events);
          }
        });
  }
}
