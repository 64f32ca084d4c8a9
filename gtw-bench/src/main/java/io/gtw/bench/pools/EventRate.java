package io.gtw.bench.pools;

import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Reading;
import io.gtw.bench.measure.Tournament;
import io.gtw.bench.measure.Trial;
import io.gtw.bench.measure.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The committed event rate of each strategy, against workers and against memory. */
final class EventRate {
  static final List<Long> FIXED_BYTES =
      List.of(128L << 10, 512L << 10, 4L << 20, 32L << 20, 256L << 20);

  private EventRate() {}

  static Section againstWorkers(Study study) throws IOException {
    List<Integer> counts = Platform.workerCounts(Platform.cores());
    List<Plot> plots = new ArrayList<>();
    for (Workload model : study.models()) {
      Plot plot =
          new Plot(
              "workers-" + model.name(), "Event rate of " + model.name(), "workers", Study.RATE);
      Tournament.run(Study.grid(model, counts, Trial::onWorkers), study.effort())
          .forEach(
              (trial, readings) ->
                  plot.add(trial.strategy(), trial.workers(), Reading.rates(readings)));
      plots.add(plot);
    }
    return Study.comparing(
        "Event rate against workers",
        "Each model at its defaults, with pools that size themselves. One worker runs optimistically too.",
        plots);
  }

  static Section againstMemory(Study study) throws IOException {
    String title =
        "Event rate of %s on %s workers".formatted(study.model().name(), Platform.cores());
    Plot plot = new Plot("memory", title, Study.FIXED_MEMORY, Study.RATE);
    Tournament.run(Study.grid(study.model(), FIXED_BYTES, Trial::fixedAt), study.effort())
        .forEach(
            (trial, readings) ->
                plot.add(
                    trial.strategy(), trial.fixedBytes() / Study.MIB, Reading.rates(readings)));
    return Study.comparing(
        "Event rate against total memory",
        "Pools of a fixed size. Speculation waits when its pool is empty; an event at GVT may borrow beyond the size.",
        List.of(plot));
  }
}
