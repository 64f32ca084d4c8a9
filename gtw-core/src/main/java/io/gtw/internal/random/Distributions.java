package io.gtw.internal.random;

/**
 * Exact samplers. They use StrictMath, since Math's results may differ between CPUs. A seed must
 * keep its draws, so a formula that cannot overflow is used only where the plain one does.
 */
public final class Distributions {
  /** Up to this many expected arrivals or trials, counting them one by one is quickest. */
  private static final int FEW = 24;

  private Distributions() {}

  public static double unit(RandomState state) {
    return (Streams.next(state) >>> 11) * 0x1p-53;
  }

  /** The high half of a product with 63 random bits, so the bias is under 2^-32. */
  public static int below(RandomState state, int bound) {
    return (int) Math.multiplyHigh(Streams.next(state) >>> 1, 2L * bound);
  }

  public static double uniform(RandomState state, double low, double high) {
    double width = high - low;
    if (width < Double.POSITIVE_INFINITY) {
      return low + width * unit(state);
    }
    double share = unit(state);
    return Double.isFinite(high) ? low * (1 - share) + high * share : high;
  }

  /** Inverts the distribution function. The bounds are finite. */
  public static double triangular(RandomState state, double low, double mode, double high) {
    double width = high - low;
    if (width == Double.POSITIVE_INFINITY) {
      return 2 * triangular(state, low / 2, mode / 2, high / 2);
    }
    double along = unit(state) * width;
    return along < mode - low
        ? Math.min(high, low + rootOfProduct(along, mode - low))
        : Math.max(low, high - rootOfProduct(width - along, high - mode));
  }

  private static double rootOfProduct(double one, double other) {
    double product = one * other;
    return product >= Double.MIN_NORMAL && product < Double.POSITIVE_INFINITY
        ? Math.sqrt(product)
        : Math.sqrt(one) * Math.sqrt(other);
  }

  public static double normal(RandomState state, double mean, double deviation) {
    double standard = normal(state);
    double draw = mean + deviation * standard;
    // A standard draw is within 13 of 0, so a sixteenth of the product cannot overflow.
    return Double.isFinite(draw) ? draw : 16 * (mean / 16 + deviation / 16 * standard);
  }

  /** Marsaglia's polar method. The second value is dropped, since keeping it would be state. */
  private static double normal(RandomState state) {
    while (true) {
      double x = 2 * unit(state) - 1;
      double y = 2 * unit(state) - 1;
      double square = x * x + y * y;
      if (square < 1 && square > 0) {
        return x * Math.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }

  public static double weibull(RandomState state, double shape, double scale) {
    double base = Ziggurat.exponential(state);
    double standard = StrictMath.pow(base, 1 / shape);
    return isInRange(standard) ? scale * standard : scaled(scale, StrictMath.log(base) / shape);
  }

  public static double pareto(RandomState state, double shape, double minimum) {
    double logarithm = Ziggurat.exponential(state) / shape;
    double standard = StrictMath.exp(logarithm);
    return isInRange(standard) ? minimum * standard : scaled(minimum, logarithm);
  }

  public static double gamma(RandomState state, double shape, double scale) {
    if (shape >= 1) {
      return scale * gamma(state, shape);
    }
    double boosted = gamma(state, shape + 1);
    double base = 1 - unit(state);
    double standard = boosted * StrictMath.pow(base, 1 / shape);
    return isInRange(standard)
        ? scale * standard
        : scaled(scale, StrictMath.log(boosted) + StrictMath.log(base) / shape);
  }

  private static boolean isInRange(double standard) {
    return standard > 0 && standard < Double.POSITIVE_INFINITY;
  }

  /**
   * Scales a draw that a double can hold only as its logarithm. A product that is still below the
   * normal doubles stays 0.
   */
  private static double scaled(double scale, double logarithm) {
    if (!isInRange(scale)) {
      return scale;
    }
    double product = StrictMath.exp(StrictMath.log(scale) + logarithm);
    return product < Double.MIN_NORMAL ? 0 : product;
  }

  /** Marsaglia and Tsang's method, for a shape of 1 or more and the scale 1. */
  private static double gamma(RandomState state, double shape) {
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double x = normal(state);
      double root = 1 + c * x;
      double v = root * root * root;
      if (v > 0 && StrictMath.log(1 - unit(state)) < x * x / 2 + d * (1 - v + StrictMath.log(v))) {
        return d * v;
      }
    }
  }

  /** The weights are 0 or more, and their total is finite and above 0. */
  public static int choose(RandomState state, double[] weights, double total) {
    // Below the normal doubles, a share of the total would be rounded to a few bits.
    double scale = total < Double.MIN_NORMAL ? 0x1p64 : 1;
    double left = unit(state) * (total * scale);
    int chosen = 0;
    for (int i = 0; i < weights.length && left >= 0; i++) {
      if (weights[i] > 0) {
        chosen = i;
        left -= weights[i] * scale;
      }
    }
    return chosen;
  }

  /** Halves the trials at their median uniform, which is a beta; logarithmic in the trials. */
  public static long binomial(RandomState state, long trials, double success) {
    if (trials <= FEW) {
      long count = 0;
      for (long i = 0; i < trials; i++) {
        count += unit(state) < success ? 1 : 0;
      }
      return count;
    }
    long rank = trials / 2 + 1;
    double lower = gamma(state, (double) rank);
    double median = lower / (lower + gamma(state, (double) (trials + 1 - rank)));
    return median >= success
        ? binomial(state, rank - 1, success / median)
        : rank + binomial(state, trials - rank, (success - median) / (1 - median));
  }

  /** Counts a unit-rate process's arrivals up to {@code mean}, leaping over most with a gamma. */
  public static long poisson(RandomState state, double mean) {
    if (mean > FEW) {
      long leap = (long) (mean * 7 / 8);
      double reached = gamma(state, (double) leap);
      return reached < mean
          ? leap + poisson(state, mean - reached)
          : binomial(state, leap - 1, mean / reached);
    }
    long count = 0;
    for (double at = Ziggurat.exponential(state); at < mean; at += Ziggurat.exponential(state)) {
      count++;
    }
    return count;
  }
}
