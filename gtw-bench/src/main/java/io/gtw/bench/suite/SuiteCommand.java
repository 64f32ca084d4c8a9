package io.gtw.bench.suite;

import io.gtw.bench.chart.Findings;
import io.gtw.bench.chart.OutOption;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.EffortOptions;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Workload;
import io.gtw.internal.base.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gtw bench suite}. */
@Command(
    name = "suite",
    sortOptions = false,
    description = "run every model on 1 to N workers, check digests, and write CSV and plots",
    footer = {
      "Examples:",
      "  gtw bench suite --quick",
      "  gtw bench suite --fixed --model pcs --model 'circuit --netlist s38584.bench'"
    })
public final class SuiteCommand implements Callable<Integer> {
  private static final List<String> SET_BY_THE_SUITE =
      List.of("--mode", "--workers", "--partition", "--time-limit", "--realtime");

  /** A model's size is counted in this share of a run. */
  private static final double BEGINNING = 0.25;

  @Mixin OutOption out = new OutOption("model-suite");

  @Option(
      names = "--model",
      paramLabel = "'MODEL [options]'",
      description =
          "run this, as `gtw run` takes it; may be repeated (default: every built-in model)")
  List<String> models = new ArrayList<>();

  @Option(
      names = "--workers",
      split = ",",
      paramLabel = "N",
      description = "the counts to try (default: the powers of two below the CPUs, and all CPUs)")
  List<Integer> workers = Platform.workerCounts(Platform.cores());

  @Option(names = "--fixed", description = "also try every mode and placement")
  boolean everyChoice;

  @Option(names = "--quick", description = "measure briefly, and so mostly the JIT's warm-up")
  boolean quick;

  @Option(names = "--runs", paramLabel = "N", description = "runs of each setting (5; quick: 2)")
  @Nullable Integer runs;

  @Option(
      names = "--millis",
      paramLabel = "MS",
      description = "length of a sequential run, for a model without --end (4000; quick: 600)")
  @Nullable Integer millis;

  private final List<ModelReport> reports = new ArrayList<>();
  private int rounds;
  private int length;

  @Override
  public Integer call() throws IOException {
    rounds = EffortOptions.choose("--runs", runs, quick ? 2 : 5);
    length = EffortOptions.choose("--millis", millis, quick ? 600 : 4000);
    workers.forEach(count -> EffortOptions.within("--workers", count, 1, Settings.MAX_WORKERS));
    List<Setting> settings = Setting.all(workers.stream().sorted().toList(), everyChoice);
    List<Workload> asked =
        models.isEmpty() ? Inputs.usual() : models.stream().map(Workload::parse).toList();
    Findings findings =
        out.open(
            "Model suite",
            "Each run has a fresh JVM, and its rate includes the JIT's warm-up. A figure is the mean of up to %s runs, with its 95%% confidence interval."
                .formatted(rounds));
    List<Workload> complete = new ArrayList<>();
    for (Workload each : asked) {
      complete.add(Inputs.complete(each, findings::write));
    }
    for (var model : Workload.byName(complete, SET_BY_THE_SUITE).entrySet()) {
      findings.measure(model.getKey(), () -> measure(model.getKey(), model.getValue(), settings));
      List<List<Object>> rows = reports.stream().flatMap(each -> each.csvRows().stream()).toList();
      findings.writeCsv("runs.csv", ModelReport.COLUMNS, rows);
    }
    findings.add(ModelReport.overview(reports, everyChoice));
    if (findings.finish() != 0
        || reports.stream().anyMatch(each -> !each.runs().faults.isEmpty())) {
      throw new MeasurementException("a run failed or gave a wrong digest; see above");
    }
    return 0;
  }

  private Section measure(String name, Workload model, List<Setting> settings) throws IOException {
    ModelRuns timed = new ModelRuns(RunSummary::take, model, length);
    Path profile = out.folder.resolve(name + "-pilot.profile");
    Files.deleteIfExists(profile);
    timed.run(settings.stream().map(each -> each.keepingProfileIn(profile)).toList(), rounds);
    double until = BEGINNING * timed.of(Setting.SEQUENTIAL).get(0).simulatedTime();
    ModelSize size = ModelSize.take(timed.workload, timed.settings(), until);
    ModelReport report = new ModelReport(name, timed, size);
    reports.add(report);
    return report.section();
  }
}
