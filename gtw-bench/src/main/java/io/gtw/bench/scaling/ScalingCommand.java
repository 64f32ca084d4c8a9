package io.gtw.bench.scaling;

import io.gtw.InputException;
import io.gtw.bench.chart.Csv;
import io.gtw.bench.chart.Findings;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.Platform;
import io.gtw.internal.kernel.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code gtw bench scaling}. */
@Command(
    name = "scaling",
    sortOptions = false,
    description = "project to many cores, by counting what the workers do on one thread")
@SuppressWarnings("NullAway.Init")
public final class ScalingCommand implements Callable<Integer> {
  private static final int FEWEST_EVENTS = 1000;

  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "where to write (default: ${DEFAULT-VALUE})")
  Path out = Path.of("scaling-study");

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
    if (counts.isEmpty() || counts.stream().anyMatch(n -> n < 2 || n > Settings.MAX_WORKERS)) {
      throw new InputException(
          "--workers must each be from 2 to " + Settings.MAX_WORKERS + ", not " + workers);
    }
    if (events < FEWEST_EVENTS) {
      throw new InputException("--events must be at least " + FEWEST_EVENTS + ", not " + events);
    }
    List<String> preamble = new ArrayList<>(Platform.describe());
    preamble.add(
        "A projection: the real workers take turns on one thread, as equal cores would. Only the idle step is timed.");
    PrintWriter results = spec.commandLine().getOut();
    Findings findings = new Findings(out, "A projection to many cores", preamble, results);
    List<Plot> samples = new ArrayList<>();
    for (Traffic traffic : Traffic.values()) {
      spec.commandLine().getErr().println("gtw: counting " + traffic.model + "...");
      // The first run is only for the JIT.
      project(traffic, counts.get(0));
      List<Projection> projections = counts.stream().map(n -> project(traffic, n)).toList();
      findings.add(section(traffic, projections));
      Stream.of(Figure.values()).forEach(each -> samples.add(each.samples(traffic, projections)));
      findings.write("samples.csv", Csv.of(samples));
    }
    results.println("\nThe tables and samples.csv are in " + out);
    return 0;
  }

  private Projection project(Traffic traffic, int count) {
    return Projection.of(traffic.sizedFor(count, events), count, seed);
  }

  private static Section section(Traffic traffic, List<Projection> projections) {
    List<List<String>> table = new ArrayList<>();
    table.add(row("workers", projections, each -> String.valueOf(each.run().workers())));
    for (Figure figure : Figure.values()) {
      table.add(row(figure.label, projections, figure::textOf));
    }
    return new Section(
        "Projected: " + traffic.model,
        "It has " + traffic.description + ". Each run gave the sequential digest.",
        List.of(),
        table,
        List.of());
  }

  private static List<String> row(
      String label, List<Projection> projections, Function<Projection, String> cell) {
    return Stream.concat(Stream.of(label), projections.stream().map(cell)).toList();
  }
}
