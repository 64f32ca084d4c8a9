package io.gtw.internal.random;

/** The standard exponential by Marsaglia and Tsang's ziggurat: 98% of draws need no logarithm. */
public final class Ziggurat {
  /** A delay is at least this share of its mean, or this much if that is less. */
  private static final double LEAST_SHARE = 0x1p-24;

  private static final double HIGHEST_FLOOR = 0x1p-14;

  private static final int LAYERS = 256;
  private static final double TAIL_START = 7.69711747013105;

  /** Layer i is EDGE[i] wide, and lies wholly under the curve as far as EDGE[i + 1]. */
  private static final double[] EDGE = new double[LAYERS + 1];

  /** The density at each edge. */
  private static final double[] HEIGHT = new double[LAYERS + 1];

  /**
   * In 2^-53 of a layer's width: where its core surely has not ended, and where any floor is
   * passed.
   */
  private static final long[] CORE = new long[LAYERS];

  private static final long NEAR_ZERO = 1L << 34;

  static {
    double area = (TAIL_START + 1) * StrictMath.exp(-TAIL_START);
    EDGE[0] = TAIL_START + 1;
    EDGE[1] = TAIL_START;
    HEIGHT[1] = StrictMath.exp(-TAIL_START);
    for (int i = 2; i < LAYERS; i++) {
      HEIGHT[i] = HEIGHT[i - 1] + area / EDGE[i - 1];
      EDGE[i] = -StrictMath.log(HEIGHT[i]);
    }
    HEIGHT[LAYERS] = 1;
    for (int i = 0; i < LAYERS; i++) {
      CORE[i] = (long) (EDGE[i + 1] / EDGE[i] * 0x1p53) - 4;
    }
  }

  private Ziggurat() {}

  /** With the mean 1 and no floor, but never 0. */
  public static double exponential(RandomState state) {
    return standard(state, Double.POSITIVE_INFINITY);
  }

  /**
   * With the floor. Without it, most long runs would have other results than their seeds have had.
   */
  public static double delay(RandomState state, double mean) {
    return mean * standard(state, mean);
  }

  private static double standard(RandomState state, double mean) {
    long bits = Streams.next(state);
    int layer = (int) bits & (LAYERS - 1);
    long along = bits >>> 11;
    double x = along * 0x1p-53 * EDGE[layer];
    // One branch for both ends: the JIT would compile a rare one out, and then start over.
    return ((along - NEAR_ZERO) | (CORE[layer] - along)) >= 0
        ? x
        : outsideCore(state, layer, x, mean);
  }

  private static double outsideCore(RandomState state, int firstLayer, double first, double mean) {
    double passed = 0;
    int layer = firstLayer;
    double x = first;
    while (x >= EDGE[layer + 1]) {
      if (layer == 0) {
        // The tail has no memory: it is the whole distribution again, moved along.
        passed += TAIL_START;
      } else {
        double y = HEIGHT[layer] + Distributions.unit(state) * (HEIGHT[layer + 1] - HEIGHT[layer]);
        if (isUnderCurve(layer, x, y)) {
          break;
        }
      }
      long bits = Streams.next(state);
      layer = (int) bits & (LAYERS - 1);
      x = (bits >>> 11) * 0x1p-53 * EDGE[layer];
    }
    double floor = Math.min(LEAST_SHARE, HIGHEST_FLOOR / Math.abs(mean));
    return Math.max(Math.max(Double.MIN_NORMAL, floor), passed + x);
  }

  /** The curve lies above its tangent and below the chord, which settles nearly every case. */
  private static boolean isUnderCurve(int layer, double x, double y) {
    double inward = EDGE[layer] - x;
    if (y < HEIGHT[layer] * (1 + inward)) {
      return true;
    }
    double slope = (HEIGHT[layer + 1] - HEIGHT[layer]) / (EDGE[layer] - EDGE[layer + 1]);
    return y < HEIGHT[layer] + inward * slope && y < StrictMath.exp(-x);
  }
}
