package io.gtw.bench.pools;

import io.gtw.Pool;
import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.Reading;
import io.gtw.bench.measure.Tournament;
import io.gtw.bench.measure.Trial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The cost of GVT against its period. */
final class GvtCost {
  /** In microseconds; the first leaves the period to the kernel. */
  private static final List<Integer> PERIODS = List.of(0, 250, 500, 1000, 4000);

  private GvtCost() {}

  static Section measure(Study study) throws IOException {
    Trial local = Trial.of(Study.medium(0), Pool.PARTITIONED);
    List<List<Reading>> all =
        List.copyOf(
            Tournament.run(PERIODS.stream().map(local::withGvtEvery).toList(), study.effort())
                .values());
    Plot plot =
        new Plot(
            "gvt",
            "Event rate on %s workers".formatted(local.workers()),
            "measured microseconds between GVT rounds",
            Study.RATE);
    List<String> findings = new ArrayList<>();
    List<Reading> own = all.get(0);
    findings.add(
        String.format(
            Locale.ROOT,
            "The kernel's own period is %.0f microseconds",
            Reading.mean(own, Reading::gvtMicros)));
    for (List<Reading> readings : all) {
      plot.add("partitioned", Reading.mean(readings, Reading::gvtMicros), Reading.rates(readings));
    }
    for (List<Reading> readings : all.subList(1, all.size())) {
      findings.add(
          String.format(
              Locale.ROOT,
              "A round every %.0f microseconds leaves %s of the rate",
              Reading.mean(readings, Reading::gvtMicros),
              Estimates.ratioText(Reading.rates(readings), Reading.rates(own))));
    }
    return new Section(
        "The cost of GVT against its period",
        "The kernel has no period to set: a worker asks for GVT when its history grows. Here rounds are held apart, and a worker whose history is full waits. Each of phold's 1024 LPs sends its 16 events to itself, so that GVT is all that workers share.",
        List.of(plot),
        findings);
  }
}
