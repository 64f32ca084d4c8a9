package io.gtw.cli;

import io.gtw.InputException;
import io.gtw.cli.internal.display.JsonSummary;
import io.gtw.cli.internal.display.SweepProgressBar;
import io.gtw.cli.internal.display.SweepSummary;
import io.gtw.cli.internal.options.FilesInUse;
import io.gtw.cli.internal.options.ModelOptions;
import io.gtw.cli.internal.options.SimulationOptions;
import io.gtw.loader.internal.model.ModelParameter;
import io.gtw.loader.internal.text.Format;
import io.gtw.loader.internal.text.ValueParser;
import io.gtw.report.Report;
import io.gtw.sweep.Cluster;
import io.gtw.sweep.Sweep;
import io.gtw.sweep.Table;
import io.gtw.sweep.internal.SweepSize;
import io.gtw.sweep.internal.cluster.ClusterConnector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gtw sweep}. */
@Command(
    name = "sweep",
    customSynopsis = "gtw sweep MODEL [options]",
    description = "Run replications over a grid of parameters, and print their means.",
    footer = {
      "Examples:",
      "  gtw sweep pcs --vary channels=8,10,12 --replications 5 --csv pcs.csv",
      "  gtw sweep tandem --vary stations=1..4 --vary arrival-rate=0.5..0.9:0.1",
      "  gtw sweep Airport.java --vary airports=10,100 --spark spark://head:7077"
    })
final class SweepCommand implements Callable<Integer> {
  private static final String NO_SPARK =
      "--spark needs Apache Spark 4.0 or later, and gtw-spark.jar; set SPARK_HOME to an installation of Spark";

  private final Terminal terminal;

  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private SimulationOptions options = new SimulationOptions();
  @Mixin private ReportOption reportOption = new ReportOption();

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      description = "a parameter of the grid, with values such as 8,10,12 or 1..5 or 0..1:0.25")
  private List<String> axes = List.of();

  @Option(names = "--replications", paramLabel = "N", description = "runs a point (default 5)")
  private @Nullable String replications;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "write one row a run here; the same command then goes on after a kill")
  private @Nullable Path csv;

  @Option(
      names = "--parallel",
      paramLabel = "N",
      description = "runs at once on this machine (default: as many as fill the usable CPUs)")
  private @Nullable String parallel;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "run on Apache Spark, at a master such as local[4] or spark://head:7077")
  private @Nullable String spark;

  @Option(names = "--json", description = "print one JSON object in place of the means")
  private boolean json;

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<VaryOption> variations =
        axes.stream().map(text -> VaryOption.parse(text, model.type())).toList();
    Sweep sweep = sweep(variations);
    FilesInUse files = new FilesInUse(inputs(variations));
    if (csv != null) {
      sweep.csv(files.claim("--csv", csv));
    }
    Optional<Report> report = reportOption.claim(files);
    Table table = follow(sweep, cluster());
    if (json) {
      JsonSummary.print(terminal.out(), table);
    } else {
      SweepSummary.print(terminal.out(), table);
    }
    if (!table.isComplete() && csv != null) {
      terminal.err().println("gtw: the same command goes on from here, and writes " + csv);
    } else if (table.failures() > 0) {
      String again = csv == null ? "" : "; the same command tries only those again";
      terminal.err().println("gtw: " + Format.count(table.failures(), "run") + " failed" + again);
    }
    if (report.isPresent()) {
      report.get().write(table);
    }
    return table.failures() > 0 ? ExitCode.FAILED : ExitCode.DONE;
  }

  private Sweep sweep(List<VaryOption> variations) {
    Sweep sweep = options.applyTo(Sweep.of(model.type().type()));
    model.words().entrySet().stream()
        .filter(given -> !given.getValue().isEmpty())
        .forEach(given -> sweep.set(given.getKey(), given.getValue()));
    SimulationOptions.given(
        "--replications", replications, text -> sweep.replications(ValueParser.wholeInt(text)));
    SimulationOptions.given(
        "--parallel", parallel, text -> sweep.parallel(ValueParser.wholeInt(text)));
    SweepSize.check(
        variations.stream().mapToDouble(VaryOption::count).reduce(1, (a, b) -> a * b),
        replications == null ? SweepSize.DEFAULT_REPLICATIONS : ValueParser.wholeInt(replications));
    variations.forEach(variation -> sweep.vary(variation.name(), variation.values()));
    return sweep;
  }

  /** Every file that some run reads, with the argument that names it. */
  private Map<Path, String> inputs(List<VaryOption> variations) {
    Map<Path, String> files = model.spec().files(model.type(), model.type().withDefaults());
    variations.forEach(each -> addFiles(each.name(), each::values, files));
    model.words().forEach((option, words) -> addFiles(option, () -> words, files));
    return files;
  }

  private void addFiles(String name, Supplier<List<String>> values, Map<Path, String> files) {
    ModelParameter parameter = model.type().parameter(name);
    if (parameter.isFile()) {
      values.get().forEach(file -> files.put(Path.of(file), "given as " + parameter.option()));
    }
  }

  /** Under spark-submit, the master is in a system property. */
  private @Nullable Cluster cluster() {
    String master = spark != null ? spark : System.getProperty("spark.master");
    if (master == null) {
      return null;
    }
    if (parallel != null) {
      throw new InputException(
          "--parallel is for this machine; Spark runs as many as it has cores");
    }
    try {
      return ServiceLoader.load(ClusterConnector.class)
          .findFirst()
          .orElseThrow(() -> new InputException(NO_SPARK))
          .at(master, options.workers());
    } catch (ServiceConfigurationError | NoClassDefFoundError e) {
      throw new InputException(NO_SPARK, e);
    }
  }

  private Table follow(Sweep sweep, @Nullable Cluster cluster) {
    try (SweepProgressBar bar =
        new SweepProgressBar(terminal.err(), terminal.columns(), System::nanoTime)) {
      sweep.onProgress(bar).onWarning(warning -> bar.around(() -> terminal.warn(warning)));
      return terminal
          .ctrlC()
          .interruptibly(() -> cluster == null ? sweep.run() : sweep.runOn(cluster));
    }
  }
}
