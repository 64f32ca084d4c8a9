package io.gtw.bench.scaling;

import io.gtw.bench.chart.Plot;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A row of the table. None should grow much with the workers. */
enum Figure {
  LINES("shared lines an event", "%.2f", at -> at.anEvent(at.cores().lines.all())),
  BUFFERS("... of buffers", "%.2f", at -> at.anEvent(at.cores().lines.buffers)),
  BATCHES("... of batches", "%.2f", at -> at.anEvent(at.cores().lines.batches)),
  QUEUES("... of queues", "%.2f", at -> at.anEvent(at.cores().lines.queues)),
  GVT("... of the GVT board", "%.2f", at -> at.anEvent(at.cores().lines.gvt)),
  DOORBELLS("... of doorbells", "%.2f", at -> at.anEvent(at.cores().lines.doorbells)),
  STEPS("a worker's steps a GVT round", "%.1f", at -> at.aWorkerAndRound(at.cores().steps)),
  EVENTS(
      "a worker's events a GVT round",
      "%,.0f",
      at -> at.aWorkerAndRound(at.run().committedEvents())),
  EFFICIENCY("efficiency, %", "%.1f", at -> 100 / at.anEvent(at.run().processedEvents())),
  USEFUL(
      "useful time, %",
      "%.1f", at -> 100 * at.aWorker(at.run().committedEvents()) / at.cores().elapsed),
  SLABS("slabs a worker", "%,.0f", at -> at.aWorker(at.cores().slabs)),
  MEMORY(
      "pools and history, KiB a worker",
      "%,.0f",
      at -> at.aWorker(at.run().peakMemoryBytes()) / 1024),
  GARBAGE("heap bytes allocated an event", "%,.0f", at -> at.anEvent(at.cores().heapBytes)),
  IDLE("an idle step, ns", "%.0f", at -> at.cores().idleNanos);

  final String label;
  private final String format;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final ToDoubleFunction<Projection> function;

  Figure(String label, String format, ToDoubleFunction<Projection> function) {
    this.label = label;
    this.format = format;
    this.function = function;
  }

  double of(Projection projection) {
    return function.applyAsDouble(projection);
  }

  Plot samples(Traffic traffic, List<Projection> projections) {
    String name = traffic.model + "-" + name().toLowerCase(Locale.ROOT);
    Plot plot = new Plot(name, label, "workers", "projected: " + label);
    projections.forEach(each -> plot.add(traffic.model, each.run().workers(), List.of(of(each))));
    return plot;
  }

  String textOf(Projection projection) {
    return String.format(Locale.ROOT, format, of(projection));
  }
}
