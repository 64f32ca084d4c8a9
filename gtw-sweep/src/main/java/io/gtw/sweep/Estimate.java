package io.gtw.sweep;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * A mean over independent replications, with its 95% confidence interval by Student's t. That of a
 * histogram's quantile is {@linkplain Point#estimate wider}.
 *
 * @param count how many values went into it
 * @param halfWidth how far the interval reaches to each side; NaN for a single value
 */
public record Estimate(int count, double mean, double halfWidth) {
  /** By degrees of freedom. Each is found by a search, and a table asks for the same few. */
  private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

  /** The estimate from some values. With none, its mean is NaN. */
  public static Estimate of(double... values) {
    SummaryStatistics all = new SummaryStatistics();
    for (double value : values) {
      all.addValue(value);
    }
    int count = values.length;
    double t = count < 2 ? Double.NaN : QUANTILES.computeIfAbsent(count - 1, Estimate::quantile);
    return new Estimate(count, all.getMean(), t * all.getStandardDeviation() / Math.sqrt(count));
  }

  /** The interval's lower end. */
  public double low() {
    return mean - halfWidth;
  }

  /** The interval's upper end. */
  public double high() {
    return mean + halfWidth;
  }

  private static double quantile(int degrees) {
    return new TDistribution(degrees).inverseCumulativeProbability(0.975);
  }
}
