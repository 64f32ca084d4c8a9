package io.gtw.internal.kernel;

/**
 * How one LP is synchronised.
 *
 * @param speculates whether it runs events that are not safe
 * @param withholds whether such an event's sends wait until it is
 * @param lazy whether a rollback leaves its sends standing until the event has run again
 * @param ahead how far past GVT it speculates, in simulated time
 */
public record Conduct(boolean speculates, boolean withholds, boolean lazy, double ahead) {
  public static final Conduct OPTIMISTIC =
      new Conduct(true, false, false, Double.POSITIVE_INFINITY);
  public static final Conduct CONSERVATIVE = new Conduct(false, false, false, 0);

  boolean mayRun(double time, double gvt) {
    return speculates && time - gvt <= ahead;
  }
}
