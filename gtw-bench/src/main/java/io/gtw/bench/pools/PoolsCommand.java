package io.gtw.bench.pools;

import io.gtw.InputException;
import io.gtw.bench.chart.Findings;
import io.gtw.bench.chart.OutOption;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.EffortOptions;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Workload;
import io.gtw.cli.internal.options.RunArguments;
import java.io.File;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gtw bench pools}. */
@Command(
    name = "pools",
    sortOptions = false,
    description = "compare the buffer-pool strategies, and write CSV and a page of plots")
@SuppressWarnings("NullAway.Init")
public final class PoolsCommand implements Callable<Integer> {
  private static final Effort QUICK = new Effort(2, 3, 100);
  private static final int MOST_SKEW_WORKERS = 64;

  @Mixin OutOption out = new OutOption("pool-study");

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "run only these of ${COMPLETION-CANDIDATES}")
  Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--models",
      paramLabel = "'MODEL [options]'",
      defaultValue = "phold,hypercube,pcs",
      description =
          "a model as `gtw run` takes it, or several names with commas between; may be repeated. Each is timed against workers, and the first also against memory (default: ${DEFAULT-VALUE})")
  List<String> models;

  @Option(
      names = "--skew-workers",
      paramLabel = "N",
      description = "the workers of the part 'skew', from 1 to 64 (default: one a CPU)")
  @Nullable Integer skewWorkers;

  @Mixin EffortOptions options;

  @Override
  public Integer call() throws IOException {
    List<Workload> workloads = models.stream().flatMap(PoolsCommand::parse).distinct().toList();
    if (workloads.isEmpty() || parts.isEmpty()) {
      throw new InputException("--models and --only each need at least one name");
    }
    Study study =
        new Study(
            options.effort(Effort.FULL, QUICK),
            Workload.byName(workloads, List.of("--mode", "--workers", "--pool", "--realtime")),
            skewWorkers == null
                ? Platform.cores()
                : EffortOptions.within("--skew-workers", skewWorkers, 1, MOST_SKEW_WORKERS));
    Findings findings = out.open("Buffer-pool study", study.effort().describe(), Comparisons.KEY);
    for (Part part : EnumSet.copyOf(parts)) {
      findings.measure(part.toString(), () -> part.run(study));
    }
    return findings.finish();
  }

  /** Commas part models only in a bare list of names, since a path or an option may hold one. */
  static Stream<Workload> parse(String text) {
    if (new File(text).isFile()) {
      return Stream.of(new Workload(List.of(text)));
    }
    return text.matches("[^\\s'\"]*")
        ? Stream.of(text.split(",")).map(name -> Workload.parse(spelled(name)))
        : Stream.of(Workload.parse(text));
  }

  /** In a list, the case and the hyphens of a built-in model's name do not count. */
  private static String spelled(String name) {
    return RunArguments.builtInModels().stream()
        .filter(model -> model.replace("-", "").equalsIgnoreCase(name.replace("-", "")))
        .findFirst()
        .orElse(name);
  }
}
