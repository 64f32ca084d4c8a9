package io.gtw.bench.suite;

import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.chart.TextTable;
import io.gtw.sweep.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One model's figures, as plots, tables and rows of CSV.
 *
 * @param name fit for a file's name, and no other model's
 */
record ModelReport(String name, ModelRuns runs, ModelSize size) {
  static final List<String> COLUMNS =
      List.of(
          "model",
          "setting",
          "round",
          "mode",
          "workers",
          "stopReason",
          "committedEvents",
          "runSeconds",
          "millionEventsPerSecond",
          "speedUp",
          "efficiencyPercent",
          "bytesAnEvent",
          "bytesAnLp",
          "digest",
          "command");

  private record Figure(String name, String label, Function<Setting, List<Double>> samples) {}

  private List<Figure> figures() {
    return List.of(
        new Figure("rate", "million events a second", runs::rates),
        new Figure("speed-up", "speed-up", setting -> each(setting, this::speedUp)),
        new Figure("efficiency", "efficiency, %", setting -> each(setting, RunSummary::efficiency)),
        new Figure(
            "bytes-an-event", "bytes an event", setting -> each(setting, size::bytesAnEvent)),
        new Figure("bytes-an-lp", "bytes an LP", size::bytesAnLp));
  }

  private List<Double> each(Setting setting, Function<RunSummary, Double> figure) {
    return runs.of(setting).stream().map(figure).toList();
  }

  private double speedUp(RunSummary sample) {
    return sample.rate() / runs.meanRate(Setting.SEQUENTIAL);
  }

  Section section() {
    TextTable table = TextTable.headed("setting", "runs", figures().stream().map(Figure::label));
    runs.settings().forEach(setting -> addRow(table, setting));
    List<String> findings = new ArrayList<>();
    findings.add(size.describe(runs.of(Setting.SEQUENTIAL).get(0)));
    findings.add(runs.matches + " digests matched that of sequential mode");
    findings.addAll(runs.notes);
    runs.faults.forEach(fault -> findings.add("FAULT: " + fault));
    List<Plot> plots = figures().stream().map(this::plot).toList();
    return new Section(name + ": gtw run " + runs.workload, "", plots, table).noting(findings);
  }

  private void addRow(TextTable table, Setting setting) {
    long cut = runs.of(setting).stream().filter(RunSummary::wasCutShort).count();
    String count = runs.of(setting).size() + (cut == 0 ? "" : " (" + cut + " cut)");
    Stream<String> cells = figures().stream().map(figure -> cell(figure.samples().apply(setting)));
    table.add(setting, count, cells);
  }

  private static String cell(List<Double> samples) {
    return samples.isEmpty() ? "" : cell(Estimates.of(samples));
  }

  /** Leaves out a margin that rounds to nothing, as that of a single run does. */
  private static String cell(Estimate estimate) {
    return Estimates.format(estimate).replaceFirst(" \\+/- 0(\\.0+)?$", "");
  }

  /** A run with no options stands at the most workers that the others had. */
  private Plot plot(Figure figure) {
    Plot plot = new Plot(name + "-" + figure.name(), name, "workers", figure.label());
    int most = runs.settings().stream().mapToInt(Setting::workers).max().orElseThrow();
    for (Setting setting : runs.settings()) {
      List<Double> samples = figure.samples().apply(setting);
      if (setting.isPlotted() && !samples.isEmpty()) {
        plot.add(setting.series(), setting.workers() == 0 ? most : setting.workers(), samples);
      }
    }
    return plot;
  }

  /** A row for each run, under {@link #COLUMNS}. */
  List<List<Object>> csvRows() {
    List<List<Object>> rows = new ArrayList<>();
    for (Setting setting : runs.settings()) {
      Object bytesAnLp = size.bytesAnLp(setting).stream().<Object>map(n -> n).findAny().orElse("");
      int round = 0;
      for (RunSummary run : runs.of(setting)) {
        rows.add(
            List.of(
                name,
                setting.toString(),
                ++round,
                run.mode(),
                run.workers(),
                run.stopReason(),
                run.committedEvents(),
                run.runSeconds(),
                run.rate(),
                speedUp(run),
                run.efficiency(),
                size.bytesAnEvent(run),
                bytesAnLp,
                run.digest(),
                "gtw run " + runs.workload.with(setting.options())));
      }
    }
    return rows;
  }

  static Section overview(List<ModelReport> reports, boolean everyChoice) {
    TextTable table =
        TextTable.headed(
            "model", "best fixed choice", "its speed-up", "no options over it", "faults");
    reports.forEach(report -> table.add(report.summary()));
    String tried =
        everyChoice
            ? "Every mode and placement was tried"
            : "Only sequential and optimistic mode were tried; --fixed tries every mode and placement";
    return new Section("Overview", "", List.of(), table).noting(List.of(tried));
  }

  private Stream<Object> summary() {
    Setting best =
        runs.settings().stream()
            .filter(setting -> !setting.equals(Setting.NO_OPTIONS))
            .max(Comparator.comparingDouble(runs::meanRate))
            .orElseThrow();
    boolean ran = !runs.of(Setting.NO_OPTIONS).isEmpty();
    return Stream.of(
        name,
        best,
        cell(runs.ratio(best, Setting.SEQUENTIAL)),
        ran ? cell(runs.ratio(Setting.NO_OPTIONS, best)) : "",
        runs.faults.size());
  }
}
