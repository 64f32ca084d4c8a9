package io.gtw.bench.pools;

import io.gtw.Pool;
import io.gtw.bench.chart.Estimates;
import io.gtw.bench.chart.Plot;
import io.gtw.bench.chart.Section;
import io.gtw.bench.measure.Platform;
import io.gtw.bench.measure.Reading;
import io.gtw.bench.measure.Tournament;
import io.gtw.bench.measure.Trial;
import io.gtw.bench.measure.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Partitioned pools that size themselves, against partitioned pools of equal, fixed sizes. */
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
  record Point(long fixedBytes, List<Reading> readings) {
    boolean fixed() {
      return fixedBytes > 0;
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
        List.of(compareRates("uniform", playOff(study, points)) + " (target: 0.95 or more)"));
  }

  static Section onSkewedTraffic(Study study) throws IOException {
    int workers = study.skewWorkers();
    Trial self = Trial.of(Workload.of(HotSpot.class, Map.of()), Pool.PARTITIONED);
    // The pools of all workers, over those of the workers that share the hot spot.
    double poolsForEachHot = Math.pow(Math.min(workers, HotSpot.REGIONS), 2);
    List<Double> sizes = SKEWED_SIZES.stream().map(size -> size * poolsForEachHot).toList();
    List<Point> points = sweep(study, self.onWorkers(workers), sizes, CAPS_OVER_PEAK);
    return new Section(
        "Self-sizing against fixed pools, on skewed traffic",
        "Nine sends in ten go to one eighth of the LPs, which moves every 20 mean delays."
            + " Self-sizing pools also run under caps. Memory is the measured peak of buffers and history.",
        List.of(plot("sizing-skewed-" + workers, "Skewed, shifting traffic", workers, points)),
        List.of(compareRates("skewed", points), compareMemory(points)));
  }

  /**
   * Uncapped self-sizing comes first. Fixed sizes and caps are multiples of the sequential peak.
   */
  private static List<Point> sweep(Study study, Trial self, List<Double> sizes, List<Double> caps)
      throws IOException {
    long peak = Study.sequentialPeak(self.workload());
    long reserve = (32L << 10) * self.workers();
    List<Trial> trials = new ArrayList<>(List.of(self));
    caps.forEach(cap -> trials.add(self.cappedAt((long) (cap * peak) + reserve)));
    sizes.forEach(size -> trials.add(self.fixedAt((long) (size * peak))));
    return run(study, trials);
  }

  /** The best of several noisy sizes is partly the luckiest, so it is measured again. */
  private static List<Point> playOff(Study study, List<Point> uniform) throws IOException {
    Trial self = Trial.of(Study.MEDIUM, Pool.PARTITIONED);
    List<Trial> pair = List.of(self, self.fixedAt(fastest(uniform, true).fixedBytes()));
    List<Point> points = run(study, pair);
    for (int round = 1; round < PLAY_OFF_ROUNDS; round++) {
      List<Point> more = run(study, pair);
      points.get(0).readings().addAll(more.get(0).readings());
      points.get(1).readings().addAll(more.get(1).readings());
    }
    return points;
  }

  private static List<Point> run(Study study, List<Trial> trials) throws IOException {
    return Tournament.run(trials, study.effort()).entrySet().stream()
        .map(result -> new Point(result.getKey().fixedBytes(), new ArrayList<>(result.getValue())))
        .toList();
  }

  private static Plot plot(String name, String title, int workers, List<Point> points) {
    Plot plot = new Plot(name, title + " on " + workers + " workers", "peak MiB", Study.RATE);
    points.forEach(
        point ->
            plot.add(
                point.fixed() ? "fixed" : "self-sizing",
                point.mebibytes(),
                Reading.rates(point.readings())));
    return plot;
  }

  private static String compareRates(String traffic, List<Point> points) {
    return "On %s traffic, uncapped self-sizing runs at %s of the best fixed sizing's rate"
        .formatted(
            traffic,
            Estimates.ratioText(
                Reading.rates(points.get(0).readings()),
                Reading.rates(fastest(points, true).readings())));
  }

  static String compareMemory(List<Point> points) {
    double rate = SAME_RATE * Math.min(ampleRate(points), fastest(points, false).rate());
    double self = leastMemory(points, false, rate);
    double fixed = leastMemory(points, true, rate);
    return String.format(
        Locale.ROOT,
        "For %.1f %s on skewed traffic, 95%% of what both can reach, self-sizing needs %.2f MiB and fixed pools %.2f MiB: %.2f of it (target: 0.5 or less). With no cap, self-sizing holds %.2f MiB",
        rate,
        Study.RATE,
        self,
        fixed,
        self / fixed,
        points.get(0).mebibytes());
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
        .filter(point -> point.fixed() == fixed)
        .max(Comparator.comparingDouble(Point::rate))
        .orElseThrow();
  }

  private static double leastMemory(List<Point> points, boolean fixed, double rate) {
    return points.stream()
        .filter(point -> point.fixed() == fixed && point.rate() >= rate)
        .mapToDouble(Point::mebibytes)
        .min()
        .orElseThrow();
  }
}
