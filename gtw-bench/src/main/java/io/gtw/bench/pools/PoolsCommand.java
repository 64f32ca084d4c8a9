package io.gtw.bench.pools;

import io.gtw.InputException;
import io.gtw.SimulationException;
import io.gtw.bench.chart.Findings;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.EffortOptions;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code gtw bench pools}. */
@Command(
    name = "pools",
    sortOptions = false,
    description = "compare the buffer-pool strategies, and write CSV and a page of plots")
@SuppressWarnings("NullAway.Init")
public final class PoolsCommand implements Callable<Integer> {
  private static final Effort QUICK = new Effort(2, 3, 100);
  private static final int MOST_SKEW_WORKERS = 64;

  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "where to write (default: ${DEFAULT-VALUE})")
  Path out = Path.of("pool-study");

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "run only these of ${COMPLETION-CANDIDATES}")
  Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--models",
      split = ",",
      paramLabel = "MODEL",
      defaultValue = "phold,hypercube,pcs",
      description =
          "each gets a plot of rate against workers, and the first also those against memory (default: ${DEFAULT-VALUE})")
  List<String> models;

  @Option(
      names = "--skew-workers",
      paramLabel = "N",
      description = "the workers of the part 'skew', from 1 to 64 (default: one a CPU)")
  @Nullable Integer skewWorkers;

  @Mixin EffortOptions options;

  @Override
  public Integer call() throws IOException {
    if (models.isEmpty() || parts.isEmpty()) {
      throw new InputException("--models and --only each need at least one name");
    }
    if (skewWorkers != null && (skewWorkers < 1 || skewWorkers > MOST_SKEW_WORKERS)) {
      throw new InputException("--skew-workers must be from 1 to 64, not " + skewWorkers);
    }
    Study study =
        new Study(
            options.isQuick() ? options.effort(QUICK) : options.effort(),
            models.stream().map(Workload::named).distinct().toList(),
            Objects.requireNonNullElse(skewWorkers, Platform.cores()));
    List<String> preamble = new ArrayList<>(Platform.describe());
    preamble.add(study.effort().describe());
    PrintWriter results = spec.commandLine().getOut();
    Findings findings = new Findings(out, "Buffer-pool study", preamble, results);
    PrintWriter progress = spec.commandLine().getErr();
    int code = 0;
    for (Part part : EnumSet.copyOf(parts)) {
      progress.println("gtw: measuring " + part + "...");
      Section section;
      try {
        section = part.run(study);
      } catch (MeasurementException | SimulationException e) {
        section =
            Section.unmeasured("The part '" + part + "' failed", String.valueOf(e.getMessage()));
        code = 1;
      }
      findings.add(section);
    }
    results.println("\nThe plots are in " + findings.page());
    return code;
  }
}
