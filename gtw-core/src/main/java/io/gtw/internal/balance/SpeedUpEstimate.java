package io.gtw.internal.balance;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Guesses in a run's first moments, on one worker, whether all would finish it sooner. A trial is
 * surer, but must wait for the JIT and then makes it start over, which a short run cannot repay.
 * Nothing can be timed yet, so the guess goes by counts of events and by typical costs.
 */
public final class SpeedUpEstimate {
  private static final double EVENT_NANOS = 100;

  /** What an event costs more among several workers, and again if it goes to another. */
  private static final double SHARING_NANOS = 20;

  private static final double CROSSING_NANOS = 200;

  /** What the JIT needs more for several workers than for one. */
  private static final double WARM_UP_NANOS = 250e6;

  private static final int LEAST_SAMPLES = 256;

  private final int workers;
  private final Supplier<int[]> placement;
  private final Samples samples = new Samples();
  private long firstEvents = -1;
  private double firstTimeLeft;
  private boolean open = true;

  /** Takes how many workers there are, and a way to place the LPs on them. */
  public SpeedUpEstimate(int workers, Supplier<int[]> placement) {
    this.workers = workers;
    this.placement = placement;
  }

  /** Whether it has yet to decide, and so wants samples. */
  public boolean isOpen() {
    return open;
  }

  /**
   * Takes the lone worker's answer to a tick, and gives the placement to change to, if any.
   *
   * @param timeLeft the simulated time until the end; infinite if that is not known
   */
  public int @Nullable [] look(Activity worker, double timeLeft) {
    samples.addAll(worker.samples());
    if (firstEvents < 0) {
      firstEvents = worker.committed();
      firstTimeLeft = timeLeft;
    }
    open = Double.isFinite(timeLeft) && samples.size < LEAST_SAMPLES;
    if (open || !(timeLeft < firstTimeLeft)) {
      return null;
    }
    double eventsLeft = (worker.committed() - firstEvents) * timeLeft / (firstTimeLeft - timeLeft);
    if (!pays(eventsLeft, (EVENT_NANOS + SHARING_NANOS) / workers)) {
      return null;
    }
    int[] owners = placement.get();
    return pays(eventsLeft, nanosAnEvent(owners)) ? owners : null;
  }

  private static boolean pays(double events, double nanosAnEvent) {
    return events * (EVENT_NANOS - nanosAnEvent) > WARM_UP_NANOS;
  }

  /** The busiest worker sets the pace. Created LPs count as the first worker's. */
  private double nanosAnEvent(int[] owners) {
    double[] nanos = new double[workers];
    for (int i = 0; i < samples.size; i++) {
      int owner = ownerOf(samples.targets[i], owners);
      boolean crosses = owner != ownerOf(samples.senders[i], owners);
      nanos[owner] += EVENT_NANOS + SHARING_NANOS + (crosses ? CROSSING_NANOS : 0);
    }
    return Arrays.stream(nanos).max().orElseThrow() / samples.size;
  }

  private static int ownerOf(int lp, int[] owners) {
    return lp >= 0 && lp < owners.length ? owners[lp] : 0;
  }
}
