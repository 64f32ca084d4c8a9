package io.gtw.report;

import static io.gtw.loader.internal.text.Format.count;

import io.gtw.loader.internal.text.Format;
import io.gtw.report.internal.page.Page;
import io.gtw.report.internal.page.Page.Tile;
import io.gtw.sweep.Estimate;
import io.gtw.sweep.Point;
import io.gtw.sweep.Replication;
import io.gtw.sweep.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The report of a sweep, from top to bottom. */
final class SweepPage {
  private static final int MOST_CHARTS = 96;
  private static final int MOST_RESULTS = 48;
  private static final int MOST_PARAMETERS = 16;
  private static final int MOST_ROWS = 200;
  private static final int MOST_FAILURES = 50;

  private SweepPage() {}

  static Page of(Table sweep) {
    Page page = new Page("Sweep of " + sweep.model());
    page.paragraph(
        (sweep.isComplete() ? "" : "Interrupted; these are the runs so far. ")
            + (sweep.replications() > 1
                ? "Each figure is a mean over replications, with its 95% confidence interval."
                : "With one replication there are no confidence intervals; try --replications 5.")
            + (" Root seed " + sweep.seed() + "."));
    long runs = sweep.points().stream().mapToLong(point -> point.replications().size()).sum();
    long asked = (long) sweep.points().size() * sweep.replications();
    page.tiles(
        List.of(
            new Tile(
                "Points",
                count(sweep.points().size()),
                count(sweep.parameters().size(), "parameter")),
            new Tile("Replications", count(sweep.replications()), "at each point"),
            new Tile("Runs", count(runs), "of " + count(asked)),
            new Tile("Failed", count(sweep.failures()), "not in the means")));

    List<String> parameters = page.first(MOST_PARAMETERS, sweep.parameters(), "parameters");
    List<ParameterCharts> varied =
        parameters.stream()
            .map(name -> new ParameterCharts(sweep, name))
            .filter(ParameterCharts::varies)
            .toList();
    int most = Math.min(MOST_RESULTS, MOST_CHARTS / Math.max(1, varied.size()));
    List<String> results = page.first(most, sweep.numericResults(), "results");
    addFailures(page, sweep);
    if (results.isEmpty()) {
      page.paragraph("No run gave a number among its results.");
      return page;
    }
    varied.forEach(parameter -> parameter.addTo(page, results));
    addMeans(page, sweep, parameters, results);
    return page;
  }

  private static void addMeans(
      Page page, Table sweep, List<String> parameters, List<String> results) {
    page.heading("Means");
    List<String> header = new ArrayList<>(parameters);
    header.add("runs");
    header.addAll(results);
    List<List<String>> rows = new ArrayList<>();
    for (Point point : page.first(MOST_ROWS, sweep.points(), "points")) {
      List<String> row = new ArrayList<>();
      parameters.forEach(name -> row.add(point.values().getOrDefault(name, "")));
      long runs = point.replications().stream().filter(run -> !run.failed()).count();
      row.add(count(runs));
      for (String name : results) {
        Estimate estimate = point.estimate(name);
        boolean fewer = estimate.count() > 0 && estimate.count() < runs;
        String from = fewer ? " (from " + count(estimate.count(), "run") + ")" : "";
        row.add(written(estimate, point.roundingOf(name)) + from);
      }
      rows.add(row);
    }
    page.table(header, rows);
  }

  /** The mean keeps as many decimals as two digits of the interval need. No space breaks. */
  private static String written(Estimate estimate, double rounding) {
    if (!(estimate.halfWidth() > 0 && Double.isFinite(estimate.halfWidth()))) {
      return estimate.count() == 0 ? "" : Format.number(estimate.mean(), rounding);
    }
    int decimals = Math.max(0, 1 - (int) Math.floor(Math.log10(estimate.halfWidth())));
    String figure = decimals > 9 || estimate.halfWidth() > 1e15 ? "%g" : "%,." + decimals + "f";
    return String.format(
        Locale.ROOT, figure + "\u00a0±\u00a0" + figure, estimate.mean(), estimate.halfWidth());
  }

  private static void addFailures(Page page, Table sweep) {
    List<List<String>> rows = new ArrayList<>();
    for (Point point : sweep.points()) {
      for (Replication run : point.replications()) {
        String cause = run.failure();
        if (cause != null) {
          rows.add(List.of(point.label(), count(run.number()), Long.toString(run.seed()), cause));
        }
      }
    }
    if (!rows.isEmpty()) {
      page.heading("Failed runs");
      page.table(
          List.of("point", "replication", "seed", "cause"),
          page.first(MOST_FAILURES, rows, "failures"));
    }
  }
}
