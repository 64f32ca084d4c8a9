package io.gtw.bench.suite;

import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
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
record Scorecard(String name, Race race, Census census) {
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
        new Figure("rate", "million events a second", race::rates),
        new Figure("speed-up", "speed-up", setting -> each(setting, this::speedUp)),
        new Figure("efficiency", "efficiency, %", setting -> each(setting, Sample::efficiency)),
        new Figure(
            "bytes-an-event", "bytes an event", setting -> each(setting, census::bytesAnEvent)),
        new Figure("bytes-an-lp", "bytes an LP", census::bytesAnLp));
  }

  private List<Double> each(Setting setting, Function<Sample, Double> figure) {
    return race.of(setting).stream().map(figure).toList();
  }

  private double speedUp(Sample sample) {
    return sample.rate() / race.meanRate(Setting.SEQUENTIAL);
  }

  Section section() {
    List<List<String>> table = new ArrayList<>();
    table.add(
        Stream.concat(Stream.of("setting", "runs"), figures().stream().map(Figure::label))
            .toList());
    race.settings().forEach(setting -> table.add(row(setting)));
    List<String> findings = new ArrayList<>();
    findings.add(census.describe(race.of(Setting.SEQUENTIAL).get(0)));
    findings.add(race.matches() + " digests matched that of sequential mode");
    findings.addAll(race.notes());
    race.faults().forEach(fault -> findings.add("FAULT: " + fault));
    List<Plot> plots = figures().stream().map(this::plot).toList();
    return new Section(name + ": gtw run " + race.subject(), "", plots, table, findings);
  }

  private List<String> row(Setting setting) {
    long cut = race.of(setting).stream().filter(Sample::wasCutShort).count();
    String runs = race.of(setting).size() + (cut == 0 ? "" : " (" + cut + " cut)");
    Stream<String> cells = figures().stream().map(figure -> cell(figure.samples().apply(setting)));
    return Stream.concat(Stream.of(setting.toString(), runs), cells).toList();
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
    int most = race.settings().stream().mapToInt(Setting::workers).max().orElseThrow();
    for (Setting setting : race.settings()) {
      List<Double> samples = figure.samples().apply(setting);
      if (setting.isPlotted() && !samples.isEmpty()) {
        plot.add(setting.series(), setting.workers() == 0 ? most : setting.workers(), samples);
      }
    }
    return plot;
  }

  /** A row for each run, under {@link #COLUMNS}. */
  List<List<Object>> runs() {
    List<List<Object>> rows = new ArrayList<>();
    for (Setting setting : race.settings()) {
      Object bytesAnLp =
          census.bytesAnLp(setting).stream().<Object>map(n -> n).findAny().orElse("");
      int round = 0;
      for (Sample run : race.of(setting)) {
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
                census.bytesAnEvent(run),
                bytesAnLp,
                run.digest(),
                "gtw run " + race.subject().with(setting)));
      }
    }
    return rows;
  }

  static Section overview(List<Scorecard> cards, boolean everyChoice) {
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of("model", "best fixed choice", "its speed-up", "no options over it", "faults"));
    cards.forEach(card -> table.add(card.summary()));
    String tried =
        everyChoice
            ? "Every mode and placement was tried"
            : "Only sequential and optimistic mode were tried; --fixed tries every mode and placement";
    return new Section("Overview", "", List.of(), table, List.of(tried));
  }

  private List<String> summary() {
    Setting best =
        race.settings().stream()
            .filter(setting -> !setting.equals(Setting.NO_OPTIONS))
            .max(Comparator.comparingDouble(race::meanRate))
            .orElseThrow();
    boolean ran = !race.of(Setting.NO_OPTIONS).isEmpty();
    return List.of(
        name,
        best.toString(),
        cell(race.ratio(best, Setting.SEQUENTIAL)),
        ran ? cell(race.ratio(Setting.NO_OPTIONS, best)) : "",
        Integer.toString(race.faults().size()));
  }
}
