package io.gtw.bench.pools;

import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Reading;
import io.gtw.bench.measure.Tournament;
import io.gtw.bench.measure.Trial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a tight memory cap costs each strategy. */
final class TightCap {
  private TightCap() {}

  static Section measure(Study study) throws IOException {
    long peak = Study.sequentialPeak(Study.MEDIUM);
    Map<Trial, List<Reading>> results =
        Tournament.run(
            Study.grid(Study.MEDIUM, List.of(0L, 2 * peak, 4 * peak), Trial::cappedAt),
            study.effort());
    Plot plot =
        new Plot(
            "cap",
            "Capped over uncapped rate on %s workers".formatted(Platform.cores()),
            "cap over sequential peak",
            "share of the uncapped rate");
    List<String> findings = new ArrayList<>();
    results.forEach(
        (trial, readings) -> {
          List<Double> uncapped =
              Reading.rates(Objects.requireNonNull(results.get(trial.cappedAt(0))));
          List<Double> capped = Reading.rates(readings);
          double base = Estimates.of(uncapped).mean();
          if (trial.capBytes() > 0) {
            plot.add(
                trial.strategy(),
                (double) trial.capBytes() / peak,
                capped.stream().map(rate -> rate / base).toList());
          }
          if (trial.capBytes() == 2 * peak) {
            findings.add(
                "At twice the sequential peak, %s pools keep %s of their uncapped %s %s (target: 0.5 or more)"
                    .formatted(
                        trial.strategy(),
                        Estimates.ratioText(capped, uncapped),
                        Estimates.meanText(uncapped),
                        Study.RATE));
          }
        });
    return new Section(
        "A tight memory cap",
        "The medium workload is phold with 1024 LPs, 16 events each, remote 0.25 and lookahead 0.1. Its sequential peak is "
            + (peak >> 10)
            + " KiB.",
        List.of(plot),
        findings);
  }
}
