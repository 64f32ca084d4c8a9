package io.gtw.internal.balance;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides when LPs should move. While load is even it only compares the workers' totals. When it
 * stays uneven, it samples their events for a {@link MigrationPlanner}, or a {@link
 * StripedPlacement} if the load keeps running away. After a plan that gains too little, or a move
 * that did not help, it rests twice as long as the time before.
 */
public final class Balancer {
  /** The busiest worker's load over the mean. */
  private static final double UNEVEN = 1.12;

  private static final int TICKS_UNEVEN = 3;

  /** Equal numbers of events that take unequal time are often the JIT's doing, or the system's. */
  private static final int TICKS_UNEVEN_IN_TIME_ALONE = 50;

  /** A move passes over the pending events, so with more of them load must stay uneven longer. */
  private static final long BYTES_FOR_A_TICK = 4 << 20;

  private static final long SHORTEST_REST = 100_000_000;
  private static final long LONGEST_REST = 20_000_000_000L;

  /** So that at most about this part of the time goes to moving. */
  private static final int REST_FOR_EACH_PAUSE = 12;

  /** If load is this uneven again this soon after a move, this often, moves cannot keep up. */
  private static final double BADLY_UNEVEN = 1.4;

  private static final long SOON = 1_000_000_000;
  private static final int RELAPSES = 2;

  private long plannedAt = Long.MIN_VALUE;
  private int relapses;
  private List<Activity> before = List.of();
  private int unevenTicks;
  private boolean sampling;
  private long restsUntil = Long.MIN_VALUE;
  private long rest;

  /** The unevenness that the latest move set out to mend, until its effect is seen; else 0. */
  private double mended;

  /** Whether the workers should sample their events from the next tick on. */
  public boolean wantsSamples() {
    return sampling;
  }

  /**
   * Takes each worker's answer to a tick, and the bytes in use. Gives each LP's new worker, if any
   * should move.
   */
  public int @Nullable [] look(List<Activity> workers, int[] owners, long bytes, long now) {
    List<Activity> earlier = before;
    before = workers;
    if (earlier.isEmpty()) {
      return null;
    }
    double unevenness = unevenness(earlier, workers, Activity::usefulNanosSince);
    if (mended > 0) {
      judgeMove(unevenness, now);
    }
    if (sampling && workers.stream().anyMatch(worker -> worker.samples() != Samples.NONE)) {
      sampling = false;
      return plan(new SampledGraph(earlier, workers, owners), owners, unevenness, now);
    }
    unevenTicks = unevenness > UNEVEN ? unevenTicks + 1 : 0;
    sampling |=
        unevenTicks >= patience(earlier, workers) + bytes / BYTES_FOR_A_TICK && now >= restsUntil;
    return null;
  }

  private int patience(List<Activity> earlier, List<Activity> later) {
    if (unevenness(earlier, later, Activity::committedSince) < UNEVEN) {
      return TICKS_UNEVEN_IN_TIME_ALONE;
    }
    // While moves keep helping, the load is shifting, and to wait would only lose time.
    return rest == 0 && restsUntil != Long.MIN_VALUE ? 1 : TICKS_UNEVEN;
  }

  /** Takes note that the planned move has been made, with a pause of some nanoseconds. */
  public void moved(long pause, long now) {
    before = List.of();
    restsUntil = now + REST_FOR_EACH_PAUSE * pause;
  }

  private int @Nullable [] plan(SampledGraph graph, int[] owners, double unevenness, long now) {
    unevenTicks = 0;
    int[] planned = new MigrationPlanner(graph).plan(owners);
    if (planned == null) {
      backOff(now);
      return null;
    }
    mended = unevenness;
    relapses = unevenness > BADLY_UNEVEN && now < plannedAt + SOON ? relapses + 1 : 0;
    plannedAt = now;
    if (relapses < RELAPSES) {
      return planned;
    }
    relapses = 0;
    return Objects.requireNonNullElse(StripedPlacement.plan(graph, owners.length), planned);
  }

  private void judgeMove(double unevenness, long now) {
    if (unevenness < UNEVEN || unevenness - 1 < (mended - 1) * 2 / 3) {
      rest = rest > SHORTEST_REST ? rest / 4 : 0;
    } else {
      backOff(now);
    }
    mended = 0;
  }

  private void backOff(long now) {
    rest = Math.min(LONGEST_REST, Math.max(SHORTEST_REST, 2 * rest));
    restsUntil = Math.max(restsUntil, now + rest);
  }

  private static double unevenness(
      List<Activity> earlier, List<Activity> later, ToDoubleBiFunction<Activity, Activity> load) {
    double most = 0;
    double sum = 0;
    for (int i = 0; i < later.size(); i++) {
      double useful = load.applyAsDouble(later.get(i), earlier.get(i));
      most = Math.max(most, useful);
      sum += useful;
    }
    return sum == 0 ? 1 : most * later.size() / sum;
  }
}
