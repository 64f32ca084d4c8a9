package io.gtw.bench.suite;

import io.gtw.InputException;
import io.gtw.SimulationException;
import io.gtw.bench.chart.Csv;
import io.gtw.bench.chart.Findings;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.EffortOptions;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.bench.measure.Platform;
import io.gtw.internal.kernel.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
@SuppressWarnings("NullAway.Init")
public final class SuiteCommand implements Callable<Integer> {
  /** The census looks at this share of a run. */
  private static final double BEGINNING = 0.25;

  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "where to write (default: ${DEFAULT-VALUE})")
  Path out = Path.of("model-suite");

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

  @Override
  public Integer call() throws IOException {
    int rounds = EffortOptions.choose("--runs", runs, quick ? 2 : 5);
    int length = EffortOptions.choose("--millis", millis, quick ? 600 : 4000);
    List<Setting> settings = Setting.all(workerCounts(), everyChoice);
    List<Subject> asked =
        models.isEmpty() ? Inputs.usual() : models.stream().map(Subject::parse).toList();
    List<String> preamble = new ArrayList<>(Platform.describe());
    preamble.add(
        "Each run has a fresh JVM, and its rate includes the JIT's warm-up. A figure is the mean of up to %s runs, with its 95%% confidence interval."
            .formatted(rounds));
    PrintWriter results = spec.commandLine().getOut();
    Findings findings = new Findings(out, "Model suite", preamble, results);

    List<Scorecard> cards = new ArrayList<>();
    boolean sound = true;
    for (Map.Entry<String, Subject> next : named(asked, findings).entrySet()) {
      spec.commandLine().getErr().println("gtw: measuring " + next.getKey() + "...");
      try {
        Race race = new Race(Sample::take, next.getValue(), length);
        Path profile = out.resolve(next.getKey() + "-pilot.profile");
        Files.deleteIfExists(profile);
        race.run(settings.stream().map(each -> each.keepingProfileIn(profile)).toList(), rounds);
        double until = BEGINNING * race.of(Setting.SEQUENTIAL).get(0).simulatedTime();
        Census census = Census.take(race.subject(), race.settings(), until);
        Scorecard card = new Scorecard(next.getKey(), race, census);
        cards.add(card);
        findings.add(card.section());
        sound &= race.faults().isEmpty();
      } catch (MeasurementException | SimulationException e) {
        findings.add(Section.unmeasured(next.getKey(), String.valueOf(e.getMessage())));
        sound = false;
      }
      List<List<Object>> rows = cards.stream().flatMap(card -> card.runs().stream()).toList();
      findings.write("runs.csv", Csv.of(Scorecard.COLUMNS, rows));
    }
    findings.add(Scorecard.overview(cards, everyChoice));
    results.println("\nThe plots are in " + findings.page());
    if (!sound) {
      throw new MeasurementException("a run failed or gave a wrong digest; see above", null);
    }
    return 0;
  }

  private List<Integer> workerCounts() {
    for (int count : workers) {
      if (count < 1 || count > Settings.MAX_WORKERS) {
        throw new InputException(
            "--workers must be from 1 to " + Settings.MAX_WORKERS + ", not " + count);
      }
    }
    return workers.stream().sorted().toList();
  }

  /** Builds each model once, so that a bad option or file is found before any is measured. */
  private static Map<String, Subject> named(List<Subject> asked, Findings findings)
      throws IOException {
    Map<String, Subject> byName = new LinkedHashMap<>();
    for (Subject each : asked) {
      Subject subject = Inputs.complete(each, findings::write);
      subject.simulation();
      String stem =
          subject.model().replaceAll(".*[/\\\\]|\\.java$", "").replaceAll("[^\\w.-]", "_");
      String name = stem;
      for (int count = 2; byName.putIfAbsent(name, subject) != null; count++) {
        name = stem + "-" + count;
      }
    }
    return byName;
  }
}
