package io.gtw.bench.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A mean, and half the width of its 95% confidence interval, which is 0 for one sample. */
public record Estimate(double mean, double margin) {
  public static Estimate of(List<Double> samples) {
    var all = io.gtw.sweep.Estimate.of(samples.stream().mapToDouble(each -> each).toArray());
    return new Estimate(all.mean(), all.count() == 1 ? 0 : all.halfWidth());
  }

  /**
   * The ratio of the means of samples that were taken in pairs, with its interval by the delta
   * method. Noise would bias a mean of the pairs' own ratios upward.
   */
  public static Estimate ofRatio(List<Double> above, List<Double> below) {
    double base = of(below).mean;
    double ratio = of(above).mean / base;
    return of(
        IntStream.range(0, above.size())
            .mapToObj(i -> ratio + (above.get(i) - ratio * below.get(i)) / base)
            .toList());
  }

  /** To three figures of the mean, or to a whole number. */
  @Override
  public String toString() {
    String figure = mean >= 100 ? "%,.0f" : mean >= 10 ? "%.1f" : "%.2f";
    return String.format(Locale.ROOT, figure + " +/- " + figure, mean, margin);
  }
}
