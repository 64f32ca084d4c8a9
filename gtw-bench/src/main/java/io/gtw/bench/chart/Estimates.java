package io.gtw.bench.chart;

import io.gtw.sweep.Estimate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The {@link Estimate}s of a benchmark's samples, and their text. */
public final class Estimates {
  private Estimates() {}

  /** The interval of a single sample has no width. */
  public static Estimate of(List<Double> samples) {
    Estimate all = Estimate.of(samples.stream().mapToDouble(each -> each).toArray());
    return all.count() == 1 ? new Estimate(1, all.mean(), 0) : all;
  }

  /**
   * The ratio of the means of samples that were taken in pairs, with its interval by the delta
   * method. Noise would bias a mean of the pairs' own ratios upward.
   */
  public static Estimate ofRatio(List<Double> above, List<Double> below) {
    double base = of(below).mean();
    double ratio = of(above).mean() / base;
    return of(
        IntStream.range(0, above.size())
            .mapToObj(i -> ratio + (above.get(i) - ratio * below.get(i)) / base)
            .toList());
  }

  /** To three figures of the mean, or to a whole number. */
  public static String format(Estimate estimate) {
    double mean = estimate.mean();
    String figure = mean >= 100 ? "%,.0f" : mean >= 10 ? "%.1f" : "%.2f";
    return String.format(Locale.ROOT, figure + " +/- " + figure, mean, estimate.halfWidth());
  }
}
