package io.gtw.internal.policy;

/**
 * How one LP is synchronised.
 *
 * @param speculates whether it runs events that are not safe
 * @param withholds whether such an event's sends wait until it is
 * @param lazy whether a rollback leaves its sends standing until the event has run again
 * @param ahead how far past GVT it speculates, in simulated time
 */
public record SyncPolicy(boolean speculates, boolean withholds, boolean lazy, double ahead) {
  public static final SyncPolicy OPTIMISTIC =
      new SyncPolicy(true, false, false, Double.POSITIVE_INFINITY);
  public static final SyncPolicy CONSERVATIVE = new SyncPolicy(false, false, false, 0);

  public boolean mayRun(double distanceFromGvt) {
    return speculates && distanceFromGvt <= ahead;
  }
}
