package io.gtw.report;

import io.gtw.Diagnostics;
import io.gtw.Diagnostics.Sample;
import io.gtw.loader.internal.text.Format;
import io.gtw.report.internal.page.Axis;
import io.gtw.report.internal.page.Chart;
import io.gtw.report.internal.page.Page;
import io.gtw.report.internal.page.Trace;
import java.util.List;

/** GVT, rates and memory over wall time. */
final class TimelineCharts {
  /** Events commit in bursts, so a rate is taken over several samples. */
  private static final int MOST_RATE_SAMPLES = 60;

  private static final Axis WALL_TIME = Axis.fromZero("wall seconds");

  private TimelineCharts() {}

  static void addTo(Page page, EngineMetrics metrics) {
    Diagnostics diagnostics = metrics.diagnostics();
    page.heading("Over wall time");
    if (diagnostics.timeline().size() < 2) {
      page.paragraph("The run ended before it could be sampled.");
      return;
    }
    Trace gvt = new Trace("GVT");
    Trace memory = new Trace("MiB");
    for (Sample sample : diagnostics.timeline()) {
      gvt.add(sample.seconds(), sample.gvt());
      memory.add(sample.seconds(), sample.memoryBytes() / 0x1p20);
    }

    Trace committed = new Trace("committed");
    Trace undone = new Trace("rolled back");
    Trace efficiency = new Trace("efficiency");
    List<Sample> samples = Chart.spread(MOST_RATE_SAMPLES, diagnostics.timeline());
    for (int i = 1; i < samples.size(); i++) {
      Sample before = samples.get(i - 1);
      Sample after = samples.get(i);
      double span = after.seconds() - before.seconds();
      double kept = Math.max(0, after.committedEvents() - before.committedEvents());
      double lost = Math.max(0, after.rolledBackEvents() - before.rolledBackEvents());
      committed.add(after.seconds(), kept / span);
      undone.add(after.seconds(), lost / span);
      if (kept + lost > 0) {
        efficiency.add(after.seconds(), kept / (kept + lost));
      }
    }

    String cap = Format.bytes(diagnostics.memoryCapBytes());
    page.chart(lines("Global virtual time (GVT)", Axis.fromZero("simulated time"), gvt));
    page.chart(lines("Event rate", Axis.fromZero("events a second"), committed, undone));
    page.chart(lines("Efficiency", new Axis("events committed", Axis.Scale.PERCENT), efficiency));
    page.chart(lines("Memory, under a cap of " + cap, Axis.fromZero("MiB in use"), memory));
  }

  private static Chart lines(String title, Axis y, Trace... traces) {
    return new Chart(Chart.Kind.LINES, title, WALL_TIME, y, traces);
  }
}
