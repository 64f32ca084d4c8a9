package io.gtw.internal.random;

/** SplitMix64 (Steele, Lea and Flood), with each LP on its own stretch of the one cycle. */
public final class Streams {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  private Streams() {}

  public static RandomState standalone(long seed) {
    RandomState state = new RandomState();
    state.counter = mix(~seed);
    return state;
  }

  /**
   * Reversing the id's bits spreads any N ids evenly round the cycle, so that their streams do not
   * meet within 2^62 / N draws. The jitter, too small to change that, makes them differ in all
   * bits.
   */
  public static void seed(RandomState state, long seed, int id) {
    long root = mix(seed + GAMMA);
    long jitter = mix(root + id) >>> 33;
    state.counter = root + (Long.reverse(id) + jitter) * GAMMA;
  }

  public static long next(RandomState state) {
    return mix(state.counter += GAMMA);
  }

  public static long position(RandomState state) {
    return state.counter;
  }

  public static void moveTo(RandomState state, long position) {
    state.counter = position;
  }

  /** A bijection in which each bit of the input affects every bit of the output. */
  public static long mix(long input) {
    long bits = (input ^ (input >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
