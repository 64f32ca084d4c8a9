package io.gtw.bench.queues;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A constant number of pending events in real buffers. A hold takes the first, reads its buffer,
 * and sends it on from its LP to a random one.
 */
final class HoldModel implements AutoCloseable {
  /** Delays come from a table, so that drawing one adds little to any structure's time. */
  private static final int QUANTILES = 4096;

  private static final int EVENTS_AN_LP = 4;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] quantiles = new double[QUANTILES];
  private final PendingEvents pending;
  private final long bytes;
  private final long memory;
  private final int lps;
  private long sends;

  /** Starts with the times that a long run would have reached, or all at 0 if delays are fixed. */
  HoldModel(PendingEvents pending, Delays delays, int size) {
    this.pending = pending;
    lps = 1 + size / EVENTS_AN_LP;
    bytes = (size + 1L) * Event.SMALLEST_BUFFER;
    memory = RawMemory.allocate(bytes);
    Arrays.setAll(quantiles, i -> delays.quantile((i + 0.5) / QUANTILES));
    double[] sums = quantiles.clone();
    Arrays.parallelPrefix(sums, Double::sum);
    boolean fixed = quantiles[0] == quantiles[QUANTILES - 1];
    long event = memory & -Event.SMALLEST_BUFFER;
    for (int i = 0; i < size; i++) {
      event += Event.SMALLEST_BUFFER;
      send(event, fixed ? 0 : remainingDelay(sums), 0, random.nextInt(lps), random.nextInt(lps));
    }
  }

  /** A delay is under way at a given moment with a chance in proportion to its length. */
  private double remainingDelay(double[] sums) {
    double point = random.nextDouble(sums[QUANTILES - 1]);
    int found = Arrays.binarySearch(sums, point);
    return sums[found < 0 ? ~found : found] - point;
  }

  /** Gives the time of the event that it took. */
  double hold() {
    double now = pending.firstTime();
    long event = pending.takeFirst();
    long bits = random.nextLong();
    double time = now + quantiles[(int) bits & (QUANTILES - 1)];
    int step = time == now ? Event.step(event) + 1 : 0;
    send(event, time, step, Event.target(event), (int) (((bits >>> 32) * lps) >>> 32));
    return now;
  }

  private void send(long event, double time, int step, int from, int to) {
    Event.write(event, time, Event.rankOf(step, 0, from), Event.serialOf(from, sends++), to, 0);
    pending.add(time, event);
  }

  @Override
  public void close() {
    pending.close();
    RawMemory.free(memory, bytes);
  }
}
