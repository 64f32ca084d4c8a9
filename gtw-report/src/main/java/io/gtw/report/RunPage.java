package io.gtw.report;

import static io.gtw.sweep.internal.text.Figures.count;

import io.gtw.Diagnostics;
import io.gtw.Run;
import io.gtw.report.internal.page.Page;
import io.gtw.report.internal.page.Page.Tile;
import io.gtw.sweep.internal.text.Figures;
import io.gtw.sweep.internal.text.Names;
import java.util.List;

/** The report of one run, from top to bottom. */
final class RunPage {
  private RunPage() {}

  static Page of(String title, Run run) {
    Page page = new Page(title);
    page.paragraph("%s Seed %s, digest %s.".formatted(ending(run), run.seed(), run.digest()));
    page.tiles(tiles(run));
    Vitals vitals = run.diagnostics().map(found -> Vitals.of(run, found)).orElse(null);
    if (vitals != null) {
      page.heading("What limits this run");
      page.points(Advice.on(vitals));
    }
    ResultCharts.addTo(page, run.results());
    if (vitals != null) {
      addEngine(page, vitals);
    } else {
      page.paragraph("To see how the engine fared, call Simulation.diagnose() before the run.");
    }
    return page;
  }

  static void addEngine(Page page, Vitals vitals) {
    TimelineCharts.addTo(page, vitals);
    WorkerCharts.addTo(page, vitals);
    page.heading("The LPs that cause the most rollbacks");
    List<Diagnostics.Culprit> culprits = vitals.diagnostics().culprits();
    if (culprits.isEmpty()) {
      page.paragraph("No LP's message caused a rollback.");
    } else {
      page.table(
          List.of("LP", "class", "rollbacks", "events undone", "of all undone"),
          culprits.stream().map(culprit -> row(culprit, vitals.rolledBack())).toList());
    }
  }

  private static List<String> row(Diagnostics.Culprit culprit, long allUndone) {
    return List.of(
        Integer.toString(culprit.lp()),
        culprit.type(),
        count(culprit.rollbacks()),
        count(culprit.rolledBackEvents()),
        Vitals.percent(Vitals.share(culprit.rolledBackEvents(), allUndone)));
  }

  private static String ending(Run run) {
    String how =
        switch (run.stopReason()) {
          case END_TIME -> "Ran to its end time, %s.";
          case NO_EVENTS -> "Ran out of events at time %s.";
          case REQUESTED -> "Stopped at its own request at time %s.";
          case INTERRUPTED -> "Interrupted at time %s; these are the results so far.";
        };
    return how.formatted(Figures.number(run.time()));
  }

  private static List<Tile> tiles(Run run) {
    String efficiency = Vitals.efficiency(run.committedEvents(), run.rolledBackEvents());
    String rolledBack = Figures.rate((double) run.rolledBackEvents()) + " rolled back";
    return List.of(
        new Tile("Events", Figures.rate((double) run.committedEvents()), "committed"),
        new Tile("Wall time", Figures.seconds(run.seconds()), "first event to last"),
        new Tile("Rate", Figures.rate(run.eventsPerSecond()), "events a second"),
        new Tile("Workers", count(run.workers()), Names.of(run.mode())),
        new Tile("Efficiency", efficiency, rolledBack),
        new Tile("Peak memory", Figures.bytes(run.peakMemoryBytes()), "buffers and history"));
  }
}
