package io.gtw.internal.queue;

/**
 * Buckets of equal width, the last without an upper bound. The bucket of a time never falls as the
 * time rises, whatever the rounding, and the order of events rests on that alone.
 */
final class Rung {
  /** More would not stay in the cache while events are dealt to them. */
  private static final int MAX_BUCKETS = 1024;

  /** A rung reaches this many mean distances past its first event, and so ignores a long tail. */
  private static final int REACH = 3;

  private final Chunks chunks;
  private long[] buckets = new long[1];
  private double start;
  private double bucketsPerTime;
  private int next;
  private int last;

  Rung(Chunks chunks) {
    this.chunks = chunks;
  }

  void resetToOneBucket() {
    bucketsPerTime = 0;
    next = 0;
    last = 0;
  }

  /** Takes the event unless its bucket has had its turn. */
  boolean offer(double time, long event) {
    int bucket = Math.min(last, (int) ((time - start) * bucketsPerTime));
    if (bucket < next) {
      return offerEarly(time, event);
    }
    buckets[bucket] = chunks.append(buckets[bucket], time, event);
    return true;
  }

  private boolean offerEarly(double time, long event) {
    if (next > 0) {
      return false;
    }
    buckets[0] = chunks.append(buckets[0], time, event);
    return true;
  }

  boolean isSpent() {
    return next > last;
  }

  long takeNext() {
    long chain = buckets[next];
    buckets[next++] = Chunks.EMPTY;
    return chain;
  }

  /** Starts anew with the events of a chain. */
  void spread(long chain, BucketStatistics span, int bucketSize) {
    double whole = span.greatest - span.least;
    double lead = span.mean - span.least;
    double reach = lead > 0 ? Math.min(whole, REACH * lead) : whole;
    double expected = reach > 0 && lead > 0 ? span.count * Math.max(1, reach / lead / 2) : 1;
    last = (int) Math.min(MAX_BUCKETS - 1, expected / bucketSize + 1);
    if (last >= buckets.length) {
      buckets = new long[2 * Integer.highestOneBit(last)];
    }
    start = span.least;
    bucketsPerTime = Math.min(Double.MAX_VALUE, last / reach);
    next = 0;
    for (long end = chain; end != Chunks.EMPTY; end = chunks.release(end)) {
      for (long pair = Chunks.firstPair(end); pair < end; pair += Chunks.PAIR_BYTES) {
        offer(Chunks.timeAt(pair), Chunks.eventAt(pair));
      }
    }
  }
}
