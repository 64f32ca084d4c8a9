package io.gtw.bench.pools;

import io.gtw.Simulation;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Trial;
import io.gtw.bench.scaling.EqualCores;
import io.gtw.internal.launch.Options;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.pool.ForwardingPools;
import io.gtw.internal.pool.Strategies;
import io.gtw.internal.pool.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.agrona.collections.LongHashSet;

/** The distinct pages of event buffers that each worker touches. */
final class PagesTouched {
  private static final List<Long> FIXED_BYTES = List.of(4L << 20, 16L << 20, 64L << 20);
  private static final List<Integer> SCHEDULED_WORKERS = List.of(8, 32);

  /** The share of the model's own span of time that is run, for each millisecond of effort. */
  private static final double SPAN_PER_MILLI = 1e-4;

  /** One worker's pools, which note the pages of each buffer that it takes or frees. */
  private static final class NotingPools extends ForwardingPools {
    private final LongHashSet pages;

    NotingPools(BufferPools pools, LongHashSet pages) {
      super(pools);
      this.pages = pages;
    }

    @Override
    public long take(int receiver, int sizeClass, boolean speculative) {
      long buffer = super.take(receiver, sizeClass, speculative);
      if (buffer != 0) {
        note(buffer, sizeClass);
      }
      return buffer;
    }

    @Override
    public void free(long event) {
      note(event, Event.sizeClass(event));
      super.free(event);
    }

    private void note(long buffer, int sizeClass) {
      long last = (buffer + Event.bytesOfClass(sizeClass) - 1) / Slabs.PAGE;
      for (long page = buffer / Slabs.PAGE; page <= last; page++) {
        pages.add(page);
      }
    }
  }

  private PagesTouched() {}

  static Section measure(Study study) {
    double span = Options.of(study.model().simulation()).endTime;
    if (Double.isInfinite(span)) {
      return Section.unmeasured("Pages touched", study.model() + " has no end time.");
    }
    double end = span * SPAN_PER_MILLI * study.effort().millis();
    List<Plot> plots = new ArrayList<>();
    plots.add(plot(study, Platform.cores(), false, end));
    SCHEDULED_WORKERS.forEach(workers -> plots.add(plot(study, workers, true, end)));
    return Comparisons.section(
        "Pages touched",
        String.format(
            Locale.ROOT,
            "The distinct 4 KiB pages that hold a buffer which a worker takes or frees, as a mean over the workers, while %s runs to time %.4g."
                + " On modelled cores the real workers take turns on one thread, in the order in which equal cores would get to them:"
                + " that gives counts, and no times. Each sample has a seed of its own.",
            study.model(),
            end),
        plots);
  }

  private static Plot plot(Study study, int workers, boolean scheduled, double end) {
    Plot plot =
        new Plot(
            scheduled ? "pages-scheduled-" + workers : "pages-threads",
            workers + (scheduled ? " workers, modelled cores" : " workers, real threads"),
            Study.FIXED_MEMORY,
            "pages a worker");
    Simulation model = study.model().simulation();
    for (Trial trial : Study.grid(study.model(), FIXED_BYTES, Trial::fixedAt)) {
      for (int seed = 1; seed <= study.effort().runs(); seed++) {
        Simulation simulation = trial.onWorkers(workers).applyTo(model).seed(seed).endTime(end);
        if (scheduled) {
          Options.of(simulation).driver = new EqualCores(seed);
        }
        plot.add(
            trial.strategy(), trial.fixedBytes() / Study.MIB, List.of(count(simulation, workers)));
      }
    }
    return plot;
  }

  /** Runs the simulation, and gives the mean over its workers. */
  static double count(Simulation simulation, int workers) {
    List<LongHashSet> pages = Stream.generate(LongHashSet::new).limit(workers).toList();
    Options options = Options.of(simulation);
    Strategies.Factory plain = options.pools;
    options.pools =
        (slabs, count, fixedBytes) -> {
          Strategy strategy = plain.make(slabs, count, fixedBytes);
          return (worker, spares) ->
              new NotingPools(strategy.poolsOf(worker, spares), pages.get(worker));
        };
    simulation.run();
    return pages.stream().mapToInt(LongHashSet::size).average().orElseThrow();
  }
}
