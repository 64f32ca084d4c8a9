package io.gtw.bench.pools;

import io.gtw.Pool;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.chart.TextTable;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Reading;
import io.gtw.bench.measure.Trial;
import io.gtw.bench.measure.TrialRounds;
import io.gtw.bench.measure.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Partitioned pools that size themselves, against fixed sizes and the other strategies. */
final class SelfSizing {
  /** A rate within this share of another counts as the same. */
  private static final double SAME_RATE = 0.95;

  private static final int PLAY_OFF_ROUNDS = 3;

  private static final int UNIFORM_SIZES = 5;

  /**
   * Each fixed pool's size, over a hot pool's part of the sequential peak. A pool that cannot hold
   * its events is useless, so the sizes lie closest just below 1.
   */
  private static final List<Double> SKEWED_SIZES =
      List.of(0.5, 0.85, 0.9, 0.925, 0.95, 1.0, 1.25, 1.5, 2.0);

  private static final List<Double> CAPS_OVER_PEAK = List.of(1.25, 1.5, 1.75, 2.0, 3.0, 4.0, 6.0);

  /** The readings of one sizing. */
  record Point(Trial trial, List<Reading> readings) {
    boolean fixed() {
      return trial.fixedBytes() > 0;
    }

    boolean isPartitioned() {
      return trial.pool() == Pool.PARTITIONED;
    }

    String series() {
      return !isPartitioned() ? trial.strategy() : fixed() ? "fixed" : "self-sizing";
    }

    /** The median, since the sizes differ by less than one stall of the machine moves a mean. */
    double rate() {
      double[] rates = readings.stream().mapToDouble(Reading::rate).sorted().toArray();
      return (rates[(rates.length - 1) / 2] + rates[rates.length / 2]) / 2;
    }

    double mebibytes() {
      return Reading.mean(readings, Reading::peakBytes) / Study.MIB;
    }
  }

  private SelfSizing() {}

  static Section onUniformTraffic(Study study) throws IOException {
    Trial self = Trial.of(Study.MEDIUM, Pool.PARTITIONED);
    double widest = Math.min(3.0 * self.workers() * self.workers(), 1024);
    List<Double> sizes =
        IntStream.rangeClosed(1, UNIFORM_SIZES)
            .mapToObj(i -> Math.pow(widest, (double) i / UNIFORM_SIZES))
            .toList();
    List<Point> points = sweep(study, self, sizes, List.of());
    return new Section(
        "Self-sizing against fixed pools, on uniform traffic",
        "The medium workload. Memory is the measured peak of buffers and history.",
        List.of(plot("sizing-uniform", "Uniform traffic", Platform.cores(), points)),
        compareRates(playOff(study, points)));
  }

  static Section onSkewedTraffic(Study study) throws IOException {
    int workers = study.skewWorkers();
    Trial self = Trial.of(Workload.parse(HotSpot.class.getName()), Pool.PARTITIONED);
    // The pools of all workers, over those of the workers that share the hot spot.
    double poolsForEachHot = Math.pow(Math.min(workers, HotSpot.REGIONS), 2);
    List<Double> sizes = SKEWED_SIZES.stream().map(size -> size * poolsForEachHot).toList();
    List<Point> points = sweep(study, self.onWorkers(workers), sizes, CAPS_OVER_PEAK);
    return new Section(
        "Self-sizing against fixed pools, on skewed traffic",
        "Nine sends in ten go to one eighth of the LPs, which moves every 20 mean delays."
            + " Self-sizing pools also run under caps. Memory is the measured peak of buffers and history.",
        List.of(plot("sizing-skewed-" + workers, "Skewed, shifting traffic", workers, points)),
        compareRates(points),
        compareMemory(points));
  }

  /** The strategies come first, uncapped. Sizes and caps are multiples of the sequential peak. */
  private static List<Point> sweep(Study study, Trial self, List<Double> sizes, List<Double> caps)
      throws IOException {
    long peak = Study.sequentialPeak(self.workload());
    long reserve = (32L << 10) * self.workers();
    List<Trial> trials = new ArrayList<>(Study.everyStrategy(self.workload()));
    trials.replaceAll(each -> each.onWorkers(self.workers()));
    caps.forEach(cap -> trials.add(self.cappedAt((long) (cap * peak) + reserve)));
    sizes.forEach(size -> trials.add(self.fixedAt((long) (size * peak))));
    return run(study.effort(), trials);
  }

  /** The best of several noisy sizes is partly the luckiest, so it is measured again. */
  private static List<Point> playOff(Study study, List<Point> uniform) throws IOException {
    List<Trial> trials = new ArrayList<>(Study.everyStrategy(Study.MEDIUM));
    trials.add(fastest(uniform, true).trial());
    Effort usual = study.effort();
    return run(new Effort(PLAY_OFF_ROUNDS * usual.forks(), usual.runs(), usual.millis()), trials);
  }

  private static List<Point> run(Effort effort, List<Trial> trials) throws IOException {
    return TrialRounds.run(trials, effort).entrySet().stream()
        .map(result -> new Point(result.getKey(), result.getValue()))
        .toList();
  }

  private static Plot plot(String name, String title, int workers, List<Point> points) {
    Plot plot = new Plot(name, title + " on " + workers + " workers", "peak MiB", Study.RATE);
    points.forEach(
        point -> plot.add(point.series(), point.mebibytes(), Reading.rates(point.readings())));
    return plot;
  }

  private static TextTable compareRates(List<Point> points) {
    TextTable table =
        TextTable.headed("against", Comparisons.columns(Study.RATE + ", self-sizing", "theirs"));
    List<Double> self = Reading.rates(points.get(0).readings());
    for (Point other : points) {
      if (!other.isPartitioned() || other.equals(fastest(points, true))) {
        table.add(other.series(), Comparisons.cells(self, Reading.rates(other.readings())));
      }
    }
    return table;
  }

  static TextTable compareMemory(List<Point> points) {
    double rate = SAME_RATE * Math.min(ampleRate(points), fastest(points, false).rate());
    double self = leastMemory(points, false, rate);
    double fixed = leastMemory(points, true, rate);
    double uncapped = points.get(0).mebibytes();
    String goal = twoPlaces(rate) + " " + Study.RATE + ", 95% of what both reach";
    return TextTable.headed("for " + goal, "least MiB", "over fixed")
        .add("fixed", twoPlaces(fixed), twoPlaces(1))
        .add("self-sizing", twoPlaces(self), twoPlaces(self / fixed))
        .add("self-sizing, with no cap", twoPlaces(uncapped), twoPlaces(uncapped / fixed));
  }

  private static String twoPlaces(double number) {
    return String.format(Locale.ROOT, "%.2f", number);
  }

  /** The mean of the largest third of the fixed sizes, since the best of them is partly luck. */
  private static double ampleRate(List<Point> points) {
    List<Point> fixed = points.stream().filter(Point::fixed).toList();
    return fixed.stream()
        .skip(2L * fixed.size() / 3)
        .mapToDouble(Point::rate)
        .average()
        .orElseThrow();
  }

  private static Point fastest(List<Point> points, boolean fixed) {
    return points.stream()
        .filter(point -> point.isPartitioned() && point.fixed() == fixed)
        .max(Comparator.comparingDouble(Point::rate))
        .orElseThrow();
  }

  private static double leastMemory(List<Point> points, boolean fixed, double rate) {
    return points.stream()
        .filter(point -> point.isPartitioned() && point.fixed() == fixed && point.rate() >= rate)
        .mapToDouble(Point::mebibytes)
        .min()
        .orElseThrow();
  }
}
