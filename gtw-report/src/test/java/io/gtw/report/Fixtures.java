package io.gtw.report;

import io.gtw.Diagnostics;
import io.gtw.Histogram;
import io.gtw.LogicalProcess;
import io.gtw.Mode;
import io.gtw.Results;
import io.gtw.Series;
import io.gtw.Shared;
import io.gtw.Simulation;
import io.gtw.report.internal.page.Page;
import io.gtw.sweep.Point;
import io.gtw.sweep.Replication;
import io.gtw.sweep.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Runs and sweeps whose figures are known. */
final class Fixtures {
  static final String AWKWARD = "</script><img src=x> & \"{b|c}\" %s Zürich <!--";

  private Fixtures() {}

  record Tick() {}

  /** Observes a function of the time, at each whole time. */
  static final class Gauge extends LogicalProcess<Tick> {
    private final Histogram histogram;
    private final Series series;
    @Shared private final DoubleUnaryOperator reading;

    Gauge(String name, DoubleUnaryOperator reading) {
      histogram = new Histogram(name);
      series = new Series(name + " level", 1, 100_000);
      this.reading = reading;
    }

    @Override
    protected void start() {
      send(id(), 0, new Tick());
    }

    @Override
    protected void handle(Tick tick) {
      histogram.add(reading.applyAsDouble(now()));
      series.set(reading.applyAsDouble(now()));
      send(id(), 1, tick);
    }
  }

  static Simulation gauges(int count, String name, int ticks, DoubleUnaryOperator reading) {
    return Simulation.of(count, id -> new Gauge(id == 0 ? name : id + name, reading))
        .workers(1)
        .endTime(ticks);
  }

  static Results readings(int ticks, DoubleUnaryOperator reading) {
    return gauges(1, "x", ticks, reading).run().results();
  }

  /** Every pair has traffic: i sends j one message more than i's number. */
  static Page engine(int workers) {
    List<Diagnostics.Pair> pairs = new ArrayList<>();
    for (int i = 0; i < workers * workers; i++) {
      pairs.add(new Diagnostics.Pair(i / workers, i % workers, i / workers + 1, i % 7));
    }
    Diagnostics diagnostics =
        new Diagnostics(
            IntStream.range(0, 512)
                .mapToObj(
                    i -> new Diagnostics.Sample(i / 4.0, i * Math.PI, 750L * i, 250L * i, i << 12))
                .toList(),
            IntStream.range(0, workers)
                .mapToObj(i -> new Diagnostics.Worker(10, 3000 + 3 * i, 1000 + i, 128, 32))
                .toList(),
            pairs,
            List.of(new Diagnostics.Culprit(7, AWKWARD, 40, 900)),
            2,
            0,
            1L << 30);
    EngineMetrics vitals =
        new EngineMetrics(Mode.OPTIMISTIC, workers, workers, 128, 0, diagnostics);
    Page page = new Page(AWKWARD);
    page.points(Advice.on(vitals));
    RunPage.addEngine(page, vitals);
    return page;
  }

  /** Three runs at each point give each result as 10 * size + the rule's place, then +-1. */
  static Table sweep(List<String> sizes, List<String> rules, List<String> results) {
    List<Point> points = new ArrayList<>();
    for (String size : sizes) {
      for (String rule : rules) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("size", size);
        values.put("rule", rule);
        List<Replication> runs = new ArrayList<>();
        for (int run = 1; run <= 3; run++) {
          double value = 10 * Double.parseDouble(size) + rules.indexOf(rule) + run - 2;
          Map<String, Object> figures = new LinkedHashMap<>();
          results.forEach(name -> figures.put(name, value));
          runs.add(new Replication(run, run, "0", figures, null));
        }
        points.add(new Point(values, runs));
      }
    }
    return new Table("shop", 1, 3, points);
  }
}
