package io.gtw;

import io.gtw.internal.state.Logged;
import io.gtw.internal.state.Scope;
import io.gtw.internal.state.Trail;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Tally} gives, and quantiles too, with no range to choose. Each observation is
 * counted under its value rounded to seven significant bits, so a quantile is within 1/128 of the
 * true one, and exact for whole numbers up to 128. Only buckets in use take room.
 */
public final class Histogram extends Moments {
  /** A bucket is one long: the sign, exponent and six more bits of its value, and then a count. */
  private static final int COUNT_BITS = 46;

  private static final long COUNT = (1L << COUNT_BITS) - 1;
  private static final int[] PERCENTS = {50, 90, 99};

  /** A hash table with linear probing, at most three quarters full. An empty slot is 0. */
  @Logged private final GrowingCells table = new GrowingCells();

  /** Makes a histogram with no observations. */
  public Histogram(String name) {
    super(name);
  }

  /** Observes a finite number of either sign. */
  public void add(double value) {
    requireFinite(value);
    Scope scope = Scope.current();
    if (!isWarmingUp(scope)) {
      Trail trail = trailOf(scope);
      observe(value, trail);
      // Adding 0.0 turns a negative zero into the positive one.
      long rounded = Double.doubleToRawLongBits(value + 0.0) + (1L << (COUNT_BITS - 1));
      addTo(rounded & ~COUNT, 1, trail);
      if (mergedInto(scope) instanceof Histogram total) {
        total.add(value);
      }
    }
  }

  /**
   * The least observation that at least this share of all do not exceed: 0.5 gives the median, 0
   * the minimum and 1 the maximum. NaN if there are none.
   */
  public double quantile(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("a quantile's share must be from 0 to 1, not " + share);
    }
    // Without the slack, 0.07 of 100 would round up to 8.
    double rank = Math.ceil(share * count() * (1 - 0x1p-50));
    if (rank <= 1) {
      return min();
    }
    long reached = 0;
    for (Map.Entry<Double, Long> bucket : buckets().entrySet()) {
      reached += bucket.getValue();
      if (reached >= rank && rank < count()) {
        return bucket.getKey();
      }
    }
    return max();
  }

  /** Each rounded value, kept within the range observed, with how often it was observed. */
  public NavigableMap<Double, Long> buckets() {
    NavigableMap<Double, Long> buckets = new TreeMap<>();
    for (long bucket : table.array) {
      if (bucket != 0) {
        double value = Double.longBitsToDouble(bucket & ~COUNT);
        buckets.put(Math.max(min(), Math.min(max(), value)), bucket & COUNT);
      }
    }
    return Collections.unmodifiableNavigableMap(buckets);
  }

  private void addTo(long key, long amount, @Nullable Trail trail) {
    long[] slots = table.array;
    int slot = slots.length == 0 ? -1 : slotOf(key, slots);
    if (slot < 0 || slots[slot] == 0) {
      slots = withRoom(slots);
      table.become(slots, table.used + 1, trail);
      slot = slotOf(key, slots);
    }
    if (trail != null) {
      trail.keep(slots, slot, 1);
    }
    slots[slot] = (slots[slot] | key) + amount;
  }

  private long[] withRoom(long[] slots) {
    if (4 * table.used < 3 * slots.length) {
      return slots;
    }
    long[] grown = new long[Math.max(4, 2 * slots.length)];
    for (long bucket : slots) {
      if (bucket != 0) {
        grown[slotOf(bucket & ~COUNT, grown)] = bucket;
      }
    }
    return grown;
  }

  /** Multiplying by the golden ratio spreads a run of neighbouring keys with few collisions. */
  private static int slotOf(long key, long[] slots) {
    int mask = slots.length - 1;
    int slot = ((int) (key >>> COUNT_BITS) * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] != 0 && (slots[slot] & ~COUNT) != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  @Override
  Histogram blank() {
    return new Histogram(name());
  }

  @Override
  void merge(Statistic part, double warmUp, double end) {
    super.merge(part, warmUp, end);
    for (long bucket : ((Histogram) part).table.array) {
      if (bucket != 0) {
        addTo(bucket & ~COUNT, bucket & COUNT, null);
      }
    }
  }

  /** Half of the quantile's bucket, but no more than the range observed. */
  @Override
  double roundingOf(String figure) {
    for (int percent : PERCENTS) {
      if (figure.equals(name() + ".p" + percent) && count() > 0) {
        double halfBucket = Math.scalb(1.0, Math.getExponent(quantile(percent / 100.0)) - 7);
        return Math.min(halfBucket, max() - min());
      }
    }
    return 0;
  }

  @Override
  Map<String, Object> figures() {
    Map<String, Object> figures = super.figures();
    for (int percent : PERCENTS) {
      figures.put(name() + ".p" + percent, quantile(percent / 100.0));
    }
    return figures;
  }
}
