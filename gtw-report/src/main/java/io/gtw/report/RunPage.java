package io.gtw.report;

import static io.gtw.loader.internal.text.Format.count;

import io.gtw.Diagnostics;
import io.gtw.Run;
import io.gtw.loader.internal.text.Format;
import io.gtw.loader.internal.text.KebabCase;
import io.gtw.report.internal.page.Page;
import io.gtw.report.internal.page.Page.Tile;
import java.util.List;

/** The report of one run, from top to bottom. */
final class RunPage {
  private RunPage() {}

  static Page of(String title, Run run) {
    Page page = new Page(title);
    page.paragraph("%s Seed %s, digest %s.".formatted(ending(run), run.seed(), run.digest()));
    page.tiles(tiles(run));
    EngineMetrics metrics =
        run.diagnostics().map(found -> EngineMetrics.of(run, found)).orElse(null);
    if (metrics != null) {
      page.heading("What limits this run");
      page.points(Advice.on(metrics));
    }
    ResultCharts.addTo(page, run.results());
    if (metrics != null) {
      addEngine(page, metrics);
    } else {
      page.paragraph("To see how the engine fared, call Simulation.diagnose() before the run.");
    }
    return page;
  }

  static void addEngine(Page page, EngineMetrics metrics) {
    TimelineCharts.addTo(page, metrics);
    WorkerCharts workers = new WorkerCharts(metrics);
    workers.addWork(page);
    workers.addPairs(page);
    page.heading("The LPs that cause the most rollbacks");
    List<Diagnostics.Culprit> culprits = metrics.diagnostics().culprits();
    if (culprits.isEmpty()) {
      page.paragraph("No LP's message caused a rollback.");
    } else {
      page.table(
          List.of("LP", "class", "rollbacks", "events undone", "of all undone"),
          culprits.stream().map(culprit -> row(culprit, metrics.rolledBack())).toList());
    }
  }

  private static List<String> row(Diagnostics.Culprit culprit, long allUndone) {
    return List.of(
        Integer.toString(culprit.lp()),
        culprit.type(),
        count(culprit.rollbacks()),
        count(culprit.rolledBackEvents()),
        EngineMetrics.percent(EngineMetrics.share(culprit.rolledBackEvents(), allUndone)));
  }

  private static String ending(Run run) {
    String how =
        switch (run.stopReason()) {
          case END_TIME -> "Ran to its end time, %s.";
          case NO_EVENTS -> "Ran out of events at time %s.";
          case REQUESTED -> "Stopped at its own request at time %s.";
          case INTERRUPTED -> "Interrupted at time %s; these are the results so far.";
        };
    return how.formatted(Format.number(run.time()));
  }

  private static List<Tile> tiles(Run run) {
    String efficiency = Format.efficiency(run.committedEvents(), run.rolledBackEvents());
    String rolledBack = Format.rate((double) run.rolledBackEvents()) + " rolled back";
    return List.of(
        new Tile("Events", Format.rate((double) run.committedEvents()), "committed"),
        new Tile("Wall time", Format.seconds(run.seconds()), "first event to last"),
        new Tile("Rate", Format.rate(run.eventsPerSecond()), "events a second"),
        new Tile("Workers", count(run.workers()), KebabCase.of(run.mode())),
        new Tile("Efficiency", efficiency, rolledBack),
        new Tile("Peak memory", Format.bytes(run.peakMemoryBytes()), "buffers and history"));
  }
}
