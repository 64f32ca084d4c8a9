package io.gtw.internal.commit;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Ids;
import java.util.HashMap;
import java.util.Map;

/** Warns, once, of a clock that is too coarse for its model. It belongs to the collector. */
public final class ClockResolution {
  /**
   * A smaller delay is taken for what rounding has left of a difference, and not for a constant.
   */
  public static final double LEAST_MEANT = 0x1p-41;

  /** From here on a double cannot tell every whole number from the next. */
  private static final double WHOLE_NUMBERS_END = 0x1p53;

  /** A drawn delay is now and then too small, but never the same one this often. */
  private static final int LOSSES_OF_A_CONSTANT = 3;

  private static final int MOST_DELAYS_KEPT = 1024;

  private final EffectSink sink;
  private final Map<Double, Integer> losses = new HashMap<>();
  private boolean warned;

  ClockResolution(EffectSink sink) {
    this.sink = sink;
  }

  /** Takes the time of an event. */
  public void reach(double time) {
    if (time >= WHOLE_NUMBERS_END) {
      warn(
          "simulated time has passed 2^53: at %s the clock moves in steps of %s, so events that are closer than that may run in the wrong order"
              .formatted(time, Math.ulp(time)));
    }
  }

  /** Takes a delay that a committed event asked for, and that counted as 0. */
  public void lose(double delay, EventKey cause) {
    reach(cause.time());
    if (losses.size() == MOST_DELAYS_KEPT) {
      losses.clear();
    }
    if (losses.merge(delay, 1, Integer::sum) == LOSSES_OF_A_CONSTANT) {
      warn(
          "%s and perhaps others keep using the delay %s. It counts as 0, since at time %s the clock moves in steps of %s"
              .formatted(
                  Ids.describe(cause.target()), delay, cause.time(), Math.ulp(cause.time())));
    }
  }

  private void warn(String what) {
    if (!warned) {
      warned = true;
      sink.warn(
          what
              + ". Count time from the start of the run, not from an epoch, or use a coarser resolution");
    }
  }
}
