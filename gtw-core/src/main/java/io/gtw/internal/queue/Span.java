package io.gtw.internal.queue;

/** How many events a bucket holds, and how their times lie. Reused for each bucket. */
final class Span {
  int count;
  double least;
  double greatest;
  double mean;

  /** Times are never negative, so their bits compare as they do, and without a branch. */
  void measure(Chunks chunks, int chain) {
    long low = Long.MAX_VALUE;
    long high = 0;
    double sum = 0;
    int pairs = 0;
    long[] words = chunks.words;
    for (int end = chain; end != Chunks.EMPTY; end = chunks.rest(end)) {
      for (int pair = Chunks.firstPair(end); pair < end; pair += 2) {
        long bits = words[pair];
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
