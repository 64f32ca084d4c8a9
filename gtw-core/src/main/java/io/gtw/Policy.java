package io.gtw;

import io.gtw.internal.policy.SyncPolicy;

/** How one LP is synchronised. It affects speed and what the LP may do, and never results. */
public final class Policy {
  /** Checkpoints and digests know this field by its name. */
  final SyncPolicy conduct;

  private Policy(SyncPolicy conduct) {
    this.conduct = conduct;
  }

  /** Runs only safe events. None is ever undone or run twice, so the LP may do I/O. */
  public static Policy conservative() {
    return new Policy(SyncPolicy.CONSERVATIVE);
  }

  /** Runs ahead, and on a rollback cancels its sends at once. An LP starts so. */
  public static Policy optimistic() {
    return new Policy(SyncPolicy.OPTIMISTIC);
  }

  /**
   * Runs ahead, and on a rollback leaves an event's sends standing until it has run again. That
   * pays where stragglers send nothing and seldom change what later events send.
   */
  public static Policy lazy() {
    return new Policy(new SyncPolicy(true, false, true, Double.POSITIVE_INFINITY));
  }

  /**
   * Runs ahead, but holds an event's sends until it is safe, so that its rollbacks never spread.
   */
  public static Policy riskFree() {
    return new Policy(new SyncPolicy(true, true, false, Double.POSITIVE_INFINITY));
  }

  /** This policy, speculating no further past GVT than a span of simulated time. */
  public Policy aheadAtMost(double span) {
    if (!(span >= 0)) {
      throw new IllegalArgumentException("the span must be 0 or more, not " + span);
    }
    return new Policy(
        new SyncPolicy(conduct.speculates(), conduct.withholds(), conduct.lazy(), span));
  }
}
