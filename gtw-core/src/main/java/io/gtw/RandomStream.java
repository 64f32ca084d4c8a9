package io.gtw;

import io.gtw.internal.random.Distributions;
import io.gtw.internal.random.RandomState;
import io.gtw.internal.random.Streams;
import io.gtw.internal.random.Ziggurat;
import java.util.Collections;
import java.util.List;

/**
 * Random numbers that have the same bits on every JVM and CPU. No draw is NaN, and one is infinite
 * only if a parameter is, or if it is too large for a double.
 */
public final class RandomStream {
  private final RandomState state;

  RandomStream(RandomState state) {
    this.state = state;
  }

  /** A stream of its own, for building a model. An LP has one already, in {@code random()}. */
  public static RandomStream of(long seed) {
    return new RandomStream(Streams.standalone(seed));
  }

  /** Any long. */
  public long nextLong() {
    return Streams.next(state);
  }

  /** A whole number from 0 to {@code bound - 1}, each equally likely. */
  public int nextInt(int bound) {
    require(bound > 0, "nextInt needs a bound above 0", bound);
    return Distributions.below(state, bound);
  }

  /** A number in [0, 1). */
  public double nextDouble() {
    return Distributions.unit(state);
  }

  /** True with the given probability. */
  public boolean chance(double probability) {
    require(probability >= 0 && probability <= 1, "a probability is from 0 to 1", probability);
    return nextDouble() < probability;
  }

  /** A number between two bounds. */
  public double uniform(double low, double high) {
    require(high - low >= 0, "uniform needs high - low of 0 or more", high - low);
    require(Double.isFinite(low), "uniform needs a finite low bound", low);
    return Distributions.uniform(state, low, high);
  }

  /**
   * An exponential with the given mean. It is infinite if the mean is, and never under
   * 2<sup>-24</sup> of the mean or under 2<sup>-14</sup>, whichever is less.
   */
  public double exponential(double mean) {
    require(mean >= 0, "exponential needs a mean of 0 or more", mean);
    return Ziggurat.delay(state, mean);
  }

  /** A normal with the given mean and standard deviation. */
  public double normal(double mean, double deviation) {
    require(!Double.isNaN(mean), "normal needs a number as its mean", mean);
    require(
        deviation >= 0 && Double.isFinite(deviation),
        "normal needs a finite deviation of 0 or more",
        deviation);
    return Distributions.normal(state, mean, deviation);
  }

  /** A number whose logarithm is normal with mean {@code mu} and deviation {@code sigma}. */
  public double logNormal(double mu, double sigma) {
    require(!Double.isNaN(mu), "logNormal needs a number as its mu", mu);
    require(
        sigma >= 0 && Double.isFinite(sigma), "logNormal needs a finite sigma of 0 or more", sigma);
    return StrictMath.exp(Distributions.normal(state, mu, sigma));
  }

  /** A gamma with mean {@code shape * scale}; with a whole shape, an Erlang. */
  public double gamma(double shape, double scale) {
    require(shape > 0 && Double.isFinite(shape), "gamma needs a finite shape above 0", shape);
    require(scale >= 0, "gamma needs a scale of 0 or more", scale);
    return Distributions.gamma(state, shape, scale);
  }

  /** A Weibull. */
  public double weibull(double shape, double scale) {
    require(shape > 0, "weibull needs a shape above 0", shape);
    require(scale >= 0, "weibull needs a scale of 0 or more", scale);
    return Distributions.weibull(state, shape, scale);
  }

  /** A Pareto, never less than {@code minimum}. */
  public double pareto(double shape, double minimum) {
    require(shape > 0, "pareto needs a shape above 0", shape);
    require(minimum > 0, "pareto needs a minimum above 0", minimum);
    return Distributions.pareto(state, shape, minimum);
  }

  /** A triangular between two finite bounds, likeliest at {@code mode}. */
  public double triangular(double low, double mode, double high) {
    require(low <= mode && mode <= high, "triangular needs a mode between its bounds", mode);
    require(Double.isFinite(low), "triangular needs a finite low bound", low);
    require(Double.isFinite(high), "triangular needs a finite high bound", high);
    return Distributions.triangular(state, low, mode, high);
  }

  /** The number of failures before the first success, or {@link Long#MAX_VALUE} if more. */
  public long geometric(double success) {
    require(success > 0 && success <= 1, "geometric needs a probability in (0, 1]", success);
    return (long) (Ziggurat.exponential(state) / -StrictMath.log1p(-success));
  }

  /** The number of successes in some trials. */
  public int binomial(int trials, double success) {
    require(trials >= 0, "binomial needs 0 or more trials", trials);
    require(success >= 0 && success <= 1, "a probability is from 0 to 1", success);
    return (int) Distributions.binomial(state, trials, success);
  }

  /** A Poisson count, for a mean of at most 10<sup>15</sup>. */
  public long poisson(double mean) {
    require(mean >= 0 && mean <= 1e15, "poisson needs a mean from 0 to 1e15", mean);
    return Distributions.poisson(state, mean);
  }

  /** An index, drawn in proportion to the weights. */
  public int choose(double... weights) {
    double total = 0;
    for (double weight : weights) {
      require(weight >= 0, "a weight must be 0 or more", weight);
      total += weight;
    }
    require(total > 0 && Double.isFinite(total), "the weights need a finite sum above 0", total);
    return Distributions.choose(state, weights, total);
  }

  /** Puts a list in a random order. */
  public void shuffle(List<?> list) {
    for (int i = list.size(); i > 1; i--) {
      Collections.swap(list, i - 1, nextInt(i));
    }
  }

  private static void require(boolean holds, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }
}
