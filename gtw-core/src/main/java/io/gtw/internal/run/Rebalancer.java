package io.gtw.internal.run;

import io.gtw.internal.balance.Activity;
import io.gtw.internal.balance.Balancer;
import io.gtw.internal.balance.SpeedUpEstimate;
import io.gtw.internal.balance.WorkerCountTuner;
import io.gtw.internal.platform.Pinning;
import io.gtw.internal.worker.FlightEvents;
import io.gtw.internal.worker.SharedState;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Acts on what the workers report at each tick: moves LPs when their load is uneven, and changes
 * how many workers run if that is left to the engine. It belongs to the supervisor.
 */
final class Rebalancer {
  private final SharedState shared;
  private final Workers workers;
  private final Barrier barrier;
  private final IntFunction<int[]> placements;
  private final JitWarmUp warmUp;
  private final @Nullable WorkerCountTuner tuner;
  private @Nullable SpeedUpEstimate estimate;
  private Balancer balancer = new Balancer();
  private List<Activity> before = List.of();

  /** Asked for, and not yet known to be done. */
  private @Nullable Migration migration;

  Rebalancer(
      SharedState shared,
      Workers workers,
      Barrier barrier,
      IntFunction<int[]> placements,
      JitWarmUp warmUp) {
    this.shared = shared;
    this.workers = workers;
    this.barrier = barrier;
    this.placements = placements;
    this.warmUp = warmUp;
    FlightEvents.refresh();
    int most = workers.count();
    boolean tunes = shared.settings.tuning().choosesWorkers();
    tuner = tunes ? new WorkerCountTuner(most, shared.placement.active) : null;
    if (tunes && shared.placement.active == 1 && shared.placement.migrations == 0) {
      estimate = new SpeedUpEstimate(most, () -> placements.apply(most));
    }
    shared.sampled = false;
  }

  /** Takes each worker's answer to the latest tick. */
  void steer(List<Activity> all, double timeLeft, long now) {
    FlightEvents.recordStorms(before, all);
    before = all;
    if (warmUp.running || (migration != null && !migration.done)) {
      return;
    }
    if (migration != null) {
      // These answers may be from before it.
      review(migration, now);
    } else if (estimate != null) {
      guess(estimate, all.get(0), timeLeft);
    } else {
      decide(all, timeLeft, now);
    }
    shared.sampled = estimate != null || balancer.wantsSamples();
  }

  private void guess(SpeedUpEstimate early, Activity worker, double timeLeft) {
    int[] owners = early.look(worker, timeLeft);
    estimate = early.isOpen() ? early : null;
    if (owners != null) {
      changeWorkers(owners, workers.count());
    }
  }

  private void decide(List<Activity> all, double timeLeft, long now) {
    int active = shared.placement.active;
    long committed = all.stream().mapToLong(Activity::committed).sum();
    int wanted =
        tuner == null ? active : tuner.choose(committed, shared.budget.held(), timeLeft, now);
    if (wanted != active) {
      changeWorkers(placements.apply(wanted), wanted);
    } else if (active > 1 && shared.settings.tuning().balances()) {
      int[] owners =
          balancer.look(all.subList(0, active), shared.placement.owners, shared.budget.held(), now);
      if (owners != null) {
        ask(owners, active);
      }
    }
  }

  private void changeWorkers(int[] owners, int active) {
    balancer = new Balancer();
    Pinning.prepare();
    ask(owners, active);
  }

  private void ask(int[] owners, int active) {
    migration = new Migration(shared, workers, owners, active);
    barrier.atNextCut(migration);
  }

  private void review(Migration done, long now) {
    migration = null;
    if (tuner != null && done.changesWorkers) {
      tuner.changed(shared.placement.active, now);
    } else {
      balancer.moved(done.pauseNanos, now);
    }

    System.getLogger("io.gtw")
        .log(
            System.Logger.Level.DEBUG,
            "at time %s, %s LPs moved; %s workers run"
                .formatted(done.time, done.moved, shared.placement.active));
  }
}
