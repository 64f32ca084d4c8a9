package io.gtw.bench.scaling;

import io.gtw.InputException;
import io.gtw.bench.chart.Findings;
import io.gtw.bench.chart.OutOption;
import io.gtw.bench.chart.Section;
import io.gtw.bench.chart.TextTable;
import io.gtw.bench.measure.EffortOptions;
import io.gtw.internal.base.Settings;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gtw bench scaling}. */
@Command(
    name = "scaling",
    sortOptions = false,
    description = "project to many cores, by counting what the workers do on one thread")
@SuppressWarnings("NullAway.Init")
public final class ScalingCommand implements Callable<Integer> {
  private static final int FEWEST_EVENTS = 1000;

  @Mixin OutOption out = new OutOption("scaling-study");

  @Option(
      names = "--workers",
      split = ",",
      paramLabel = "N",
      defaultValue = "2,8,32,128",
      description = "the numbers of workers (default: ${DEFAULT-VALUE})")
  List<Integer> workers;

  @Option(
      names = "--events",
      paramLabel = "N",
      description = "about how many each worker commits (default: ${DEFAULT-VALUE})")
  int events = 50_000;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "of the models and of the order of steps (default: ${DEFAULT-VALUE})")
  long seed = 1;

  @Override
  public Integer call() throws IOException {
    List<Integer> counts = workers.stream().distinct().sorted().toList();
    if (counts.isEmpty()) {
      throw new InputException("--workers needs at least one value");
    }
    counts.forEach(count -> EffortOptions.within("--workers", count, 2, Settings.MAX_WORKERS));
    if (events < FEWEST_EVENTS) {
      throw new InputException("--events must be at least " + FEWEST_EVENTS + ", not " + events);
    }
    Findings findings =
        out.open(
            "A projection to many cores",
            "A projection: the real workers take turns on one thread, as equal cores would. Only the idle step is timed.");
    for (Traffic traffic : Traffic.values()) {
      findings.measure(traffic.model, () -> measure(traffic, counts, findings));
    }
    return findings.finish();
  }

  private Projection project(Traffic traffic, int count) {
    return Projection.of(traffic.sizedFor(count, events), count, seed);
  }

  private Section measure(Traffic traffic, List<Integer> counts, Findings findings) {
    // The first run is only for the JIT.
    project(traffic, counts.get(0));
    List<Projection> projections = counts.stream().map(n -> project(traffic, n)).toList();
    TextTable table = TextTable.headed("workers", counts.stream());
    for (Figure figure : Figure.values()) {
      table.add(figure.label, projections.stream().map(figure::textOf));
      findings.addSamples(figure.samples(traffic, projections));
    }
    String method = "It has " + traffic.description + ". Each run gave the sequential digest.";
    return new Section("Projected: " + traffic.model, method, List.of(), table);
  }
}
