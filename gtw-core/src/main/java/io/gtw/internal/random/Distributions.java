package io.gtw.internal.random;

/** Exact samplers. They use StrictMath, since Math's results may differ between CPUs. */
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

  /** Marsaglia's polar method. The second value is dropped, since keeping it would be state. */
  public static double normal(RandomState state) {
    while (true) {
      double x = 2 * unit(state) - 1;
      double y = 2 * unit(state) - 1;
      double square = x * x + y * y;
      if (square < 1 && square > 0) {
        return x * Math.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }

  /** Marsaglia and Tsang's method, with scale 1. */
  public static double gamma(RandomState state, double shape) {
    if (shape < 1) {
      return gamma(state, shape + 1) * StrictMath.pow(1 - unit(state), 1 / shape);
    }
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
