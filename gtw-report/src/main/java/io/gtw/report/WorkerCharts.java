package io.gtw.report;

import static io.gtw.loader.internal.text.Format.count;

import io.gtw.Diagnostics.Pair;
import io.gtw.Diagnostics.Worker;
import io.gtw.report.internal.page.Axis;
import io.gtw.report.internal.page.Chart;
import io.gtw.report.internal.page.Page;
import io.gtw.report.internal.page.Trace;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The work of each worker, and what passed between each pair. */
final class WorkerCharts {
  /** With more workers, neighbours share a row and a column of the heat maps. */
  private static final int MOST_ROWS = 32;

  private final EngineMetrics metrics;
  private final int workers;
  private final int perRow;

  WorkerCharts(EngineMetrics metrics) {
    this.metrics = metrics;
    workers = metrics.workers().size();
    perRow = (workers - 1) / MOST_ROWS + 1;
  }

  void addWork(Page page) {
    page.heading("Workers");
    long moves = metrics.diagnostics().migrations();
    page.paragraph(
        "The workers were busy for %s of the time. %s."
            .formatted(
                EngineMetrics.percent(1 - metrics.idle()),
                moves == 0
                    ? "No LP changed workers"
                    : "LPs changed workers in " + count(moves, "migration")));
    Axis events = Axis.fromZero("events");
    Trace committed = each("committed", Worker::committedEvents);
    page.chart(bars("Load", events, committed, each("rolled back", Worker::rolledBackEvents)));
    Axis kept = new Axis("events committed", Axis.Scale.PERCENT);
    page.chart(bars("Efficiency of each worker", kept, each("efficiency", this::efficiency)));
    Axis time = new Axis("of the time that it ran", Axis.Scale.PERCENT);
    page.chart(bars("Time with events to run", time, each("busy", this::busy)));
    page.chart(bars("LPs at the end", Axis.fromZero("LPs"), each("LPs", Worker::lps)));
  }

  void addPairs(Page page) {
    page.heading("Between workers");
    page.paragraph(
        "%s of the messages went to another worker. The pool B(i,j) serves sends from i to j.%s"
            .formatted(
                EngineMetrics.percent(metrics.crossing()),
                perRow == 1 ? "" : " A cell is the sum over groups of " + perRow + " workers."));
    page.chart(heat("Messages from i to j", "messages", Pair::messages));
    page.chart(heat("Free buffers in B(i,j) at the end", "buffers", Pair::freeBuffers));
  }

  private double efficiency(Worker worker) {
    return (double) worker.committedEvents()
        / (worker.committedEvents() + worker.rolledBackEvents());
  }

  private double busy(Worker worker) {
    return EngineMetrics.share(worker.seconds() - worker.idleSeconds(), worker.seconds());
  }

  private Trace each(String name, ToDoubleFunction<Worker> figure) {
    Trace trace = new Trace(name);
    for (int i = 0; i < workers; i++) {
      trace.add(i, figure.applyAsDouble(metrics.workers().get(i)));
    }
    return trace;
  }

  private Chart bars(String title, Axis y, Trace... traces) {
    return new Chart(Chart.Kind.BARS, title, Axis.named("worker", groupsOf(1)), y, traces);
  }

  private Chart heat(String title, String unit, ToLongFunction<Pair> figure) {
    List<String> names = groupsOf(perRow);
    long[][] sums = new long[names.size()][names.size()];
    for (Pair pair : metrics.diagnostics().pairs()) {
      sums[pair.from() / perRow][pair.to() / perRow] += figure.applyAsLong(pair);
    }
    Trace cells = new Trace(unit);
    for (int from = 0; from < sums.length; from++) {
      for (int to = 0; to < sums.length; to++) {
        cells.add(to, from, (double) sums[from][to]);
      }
    }
    Axis receivers = Axis.named("to worker", names);
    return new Chart(Chart.Kind.HEAT, title, receivers, Axis.named("from worker", names), cells);
  }

  private List<String> groupsOf(int size) {
    return IntStream.iterate(0, first -> first < workers, first -> first + size)
        .mapToObj(
            first -> {
              int last = Math.min(first + size, workers) - 1;
              return first == last ? Integer.toString(first) : first + "–" + last;
            })
        .toList();
  }
}
