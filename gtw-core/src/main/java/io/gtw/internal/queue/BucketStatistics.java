package io.gtw.internal.queue;

/** A bucket's count of events, and their least, greatest and mean time. It is reused. */
final class BucketStatistics {
  int count;
  double least;
  double greatest;
  double mean;

  /** Keeps the JIT from dropping the loads ahead. */
  @SuppressWarnings("UnusedVariable")
  private long loaded;

  /** Times are never negative, so their bits compare as they do, and without a branch. */
  void measure(long chain) {
    long low = Long.MAX_VALUE;
    long high = 0;
    double sum = 0;
    int pairs = 0;
    for (long end = chain; end != Chunks.EMPTY; end = Chunks.rest(end)) {
      loaded += Chunks.loadAhead(end);
      for (long pair = Chunks.firstPair(end); pair < end; pair += Chunks.PAIR_BYTES) {
        long bits = Chunks.bitsOfTimeAt(pair);
        long belowLow = bits - low;
        long aboveHigh = high - bits;
        low += belowLow & (belowLow >> 63);
        high -= aboveHigh & (aboveHigh >> 63);
        sum += Double.longBitsToDouble(bits);
        pairs++;
      }
    }
    count = pairs;
    least = Double.longBitsToDouble(low);
    greatest = Double.longBitsToDouble(high);
    mean = sum / pairs;
  }

  boolean isWide() {
    return greatest > least;
  }
}
