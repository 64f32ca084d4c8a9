package io.gtw.bench.pools;

import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.chart.TextTable;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Reading;
import io.gtw.bench.measure.Trial;
import io.gtw.bench.measure.TrialRounds;
import io.gtw.bench.measure.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The committed event rate of each strategy, against workers, memory, GVT's period and a cap. */
final class EventRate {
  static final List<Long> FIXED_BYTES =
      List.of(128L << 10, 512L << 10, 4L << 20, 32L << 20, 256L << 20);

  /** In microseconds; the first leaves the period to the kernel. */
  private static final List<Integer> PERIODS = List.of(0, 250, 500, 1000, 4000);

  private EventRate() {}

  static Section againstWorkers(Study study) throws IOException {
    List<Integer> counts = Platform.workerCounts(Platform.cores());
    List<Plot> plots = new ArrayList<>();
    for (Map.Entry<String, Workload> model : study.models().entrySet()) {
      String title = "Event rate of " + model.getValue();
      Plot plot = new Plot("workers-" + model.getKey(), title, "workers", Study.RATE);
      TrialRounds.run(Study.grid(model.getValue(), counts, Trial::onWorkers), study.effort())
          .forEach(
              (trial, readings) ->
                  plot.add(trial.strategy(), trial.workers(), Reading.rates(readings)));
      plots.add(plot);
    }
    return Comparisons.section(
        "Event rate against workers",
        "The pools size themselves. One worker runs optimistically too.",
        plots);
  }

  static Section againstMemory(Study study) throws IOException {
    String title = "Event rate of %s on %s workers".formatted(study.model(), Platform.cores());
    Plot plot = new Plot("memory", title, Study.FIXED_MEMORY, Study.RATE);
    TrialRounds.run(Study.grid(study.model(), FIXED_BYTES, Trial::fixedAt), study.effort())
        .forEach(
            (trial, readings) ->
                plot.add(
                    trial.strategy(), trial.fixedBytes() / Study.MIB, Reading.rates(readings)));
    return Comparisons.section(
        "Event rate against total memory",
        "Pools of a fixed size. Speculation waits when its pool is empty; an event at GVT may borrow beyond the size.",
        List.of(plot));
  }

  static Section againstGvtPeriod(Study study) throws IOException {
    Map<Trial, List<Reading>> results =
        TrialRounds.run(Study.grid(Study.medium(0), PERIODS, Trial::withGvtEvery), study.effort());
    String period = "measured microseconds between GVT rounds";
    Plot plot =
        new Plot("gvt", "Event rate on " + Platform.cores() + " workers", period, Study.RATE);
    TextTable table =
        TextTable.headed(
            "pools", period, "at its own pace", Comparisons.columns(Study.RATE, "at its own pace"));
    results.forEach(
        (trial, readings) -> {
          List<Reading> unpaced = Objects.requireNonNull(results.get(trial.withGvtEvery(0)));
          double micros = Reading.mean(readings, Reading::gvtMicros);
          plot.add(trial.strategy(), micros, Reading.rates(readings));
          if (trial.gvtMicros() > 0) {
            table.add(
                trial.strategy(),
                Math.round(micros),
                Math.round(Reading.mean(unpaced, Reading::gvtMicros)),
                Comparisons.cells(Reading.rates(readings), Reading.rates(unpaced)));
          }
        });
    return new Section(
        "The cost of GVT against its period",
        "The kernel has no period to set: a worker asks for GVT when its history grows. Here rounds are held apart, and a worker whose history is full waits. Each of phold's 1024 LPs sends its 16 events to itself, so that GVT is all that workers share.",
        List.of(plot),
        table);
  }

  static Section againstCap(Study study) throws IOException {
    long peak = Study.sequentialPeak(Study.MEDIUM);
    Map<Trial, List<Reading>> results =
        TrialRounds.run(
            Study.grid(Study.MEDIUM, List.of(0L, 2 * peak, 4 * peak), Trial::cappedAt),
            study.effort());
    Plot plot =
        new Plot(
            "cap",
            "Capped over uncapped rate on %s workers".formatted(Platform.cores()),
            "cap over sequential peak",
            "share of the uncapped rate");
    TextTable table =
        TextTable.headed("pools", plot.xLabel(), Comparisons.columns(Study.RATE, "uncapped"));
    for (Trial trial : results.keySet().stream().filter(each -> each.capBytes() > 0).toList()) {
      List<Double> uncapped = Reading.rates(Objects.requireNonNull(results.get(trial.cappedAt(0))));
      List<Double> capped = Reading.rates(Objects.requireNonNull(results.get(trial)));
      double base = Estimates.of(uncapped).mean();
      int multiple = (int) (trial.capBytes() / peak);
      plot.add(trial.strategy(), multiple, capped.stream().map(rate -> rate / base).toList());
      table.add(trial.strategy(), multiple, Comparisons.cells(capped, uncapped));
    }
    return new Section(
        "A tight memory cap",
        "The medium workload is phold with 1024 LPs, 16 events each, remote 0.25 and lookahead 0.1. Its sequential peak is "
            + (peak >> 10)
            + " KiB.",
        List.of(plot),
        table);
  }
}
