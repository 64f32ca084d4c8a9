package io.gtw;

import io.gtw.internal.random.Distributions;
import io.gtw.internal.random.RandomState;
import io.gtw.internal.random.Streams;
import io.gtw.internal.random.Ziggurat;
import java.util.Collections;
import java.util.List;

/** Random numbers that have the same bits on every JVM and CPU. */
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
    return low + (high - low) * nextDouble();
  }

  /**
   * An exponential with the given mean. It is infinite if the mean is, and never under
   * 2<sup>-24</sup> of the mean, so that as a delay it is not lost to rounding.
   */
  public double exponential(double mean) {
    require(mean >= 0, "exponential needs a mean of 0 or more", mean);
    return mean * Ziggurat.exponential(state);
  }

  /** A normal with the given mean and standard deviation. */
  public double normal(double mean, double deviation) {
    require(deviation >= 0, "normal needs a deviation of 0 or more", deviation);
    return mean + deviation * Distributions.normal(state);
  }

  /** A number whose logarithm is normal with mean {@code mu} and deviation {@code sigma}. */
  public double logNormal(double mu, double sigma) {
    return StrictMath.exp(normal(mu, sigma));
  }

  /** A gamma with mean {@code shape * scale}; with a whole shape, an Erlang. */
  public double gamma(double shape, double scale) {
    require(shape > 0 && Double.isFinite(shape), "gamma needs a finite shape above 0", shape);
    require(scale >= 0, "gamma needs a scale of 0 or more", scale);
    return scale * Distributions.gamma(state, shape);
  }

  /** A Weibull. */
  public double weibull(double shape, double scale) {
    require(shape > 0, "weibull needs a shape above 0", shape);
    require(scale >= 0, "weibull needs a scale of 0 or more", scale);
    return scale * StrictMath.pow(exponential(1), 1 / shape);
  }

  /** A Pareto, never less than {@code minimum}. */
  public double pareto(double shape, double minimum) {
    require(shape > 0, "pareto needs a shape above 0", shape);
    require(minimum > 0, "pareto needs a minimum above 0", minimum);
    return minimum * StrictMath.exp(exponential(1) / shape);
  }

  /** A triangular between two bounds, likeliest at {@code mode}. */
  public double triangular(double low, double mode, double high) {
    require(low <= mode && mode <= high, "triangular needs a mode between its bounds", mode);
    double along = nextDouble() * (high - low);
    return along < mode - low
        ? low + Math.sqrt(along * (mode - low))
        : high - Math.sqrt((high - low - along) * (high - mode));
  }

  /** The number of failures before the first success. */
  public long geometric(double success) {
    require(success > 0 && success <= 1, "geometric needs a probability in (0, 1]", success);
    return (long) (exponential(1) / -StrictMath.log1p(-success));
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
    double left = nextDouble() * total;
    int chosen = 0;
    for (int i = 0; i < weights.length && left >= 0; i++) {
      if (weights[i] > 0) {
        chosen = i;
        left -= weights[i];
      }
    }
    return chosen;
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
