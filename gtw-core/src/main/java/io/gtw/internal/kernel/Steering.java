package io.gtw.internal.kernel;

import io.gtw.internal.balance.Activity;
import io.gtw.internal.balance.Balancer;
import io.gtw.internal.balance.Prospect;
import io.gtw.internal.balance.Staffing;
import io.gtw.internal.platform.Pinning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Acts on what the workers report at each tick: moves LPs when their load is uneven, and changes
 * how many workers run if that is left to the engine. It belongs to the supervisor.
 */
final class Steering {
  private final Executive executive;
  private final @Nullable Staffing staffing;
  private @Nullable Prospect prospect;
  private Balancer balancer = new Balancer();
  private List<Activity> before = List.of();

  /** Asked for, and not yet known to be done. */
  private @Nullable Migration migration;

  Steering(Executive executive) {
    this.executive = executive;
    executive.recorded = Flight.isRecorded();
    int most = executive.workers.length;
    boolean staffs = executive.settings.latitude().choosesWorkers();
    staffing = staffs ? new Staffing(most, executive.active) : null;
    if (staffs && executive.active == 1 && executive.migrations == 0) {
      prospect = new Prospect(most, () -> executive.client.placement(most));
    }
    executive.surveyed = false;
  }

  /** Takes each worker's answer to the latest tick. */
  void steer(List<Activity> all, double timeLeft, long now) {
    executive.recorded = Flight.isRecorded();
    if (executive.recorded) {
      Flight.recordStorms(before, all);
    }
    before = all;
    if (executive.warmingUp || (migration != null && !migration.isDone())) {
      return;
    }
    if (migration != null) {
      // These answers may be from before it.
      review(migration, now);
    } else if (prospect != null) {
      guess(prospect, all.get(0), timeLeft);
    } else {
      decide(all, timeLeft, now);
    }
    executive.surveyed = prospect != null || balancer.wantsSamples();
  }

  private void guess(Prospect early, Activity worker, double timeLeft) {
    int[] owners = early.look(worker, timeLeft);
    prospect = early.isOpen() ? early : null;
    if (owners != null) {
      restaff(owners, executive.workers.length);
    }
  }

  private void decide(List<Activity> all, double timeLeft, long now) {
    int active = executive.active;
    long committed = all.stream().mapToLong(Activity::committed).sum();
    int wanted =
        staffing == null
            ? active
            : staffing.choose(committed, executive.budget.held(), timeLeft, now);
    if (wanted != active) {
      restaff(executive.client.placement(wanted), wanted);
    } else if (active > 1 && executive.settings.latitude().balances()) {
      int[] owners =
          balancer.look(all.subList(0, active), executive.owners, executive.budget.held(), now);
      if (owners != null) {
        ask(owners, active);
      }
    }
  }

  private void restaff(int[] owners, int active) {
    balancer = new Balancer();
    Pinning.prepare();
    ask(owners, active);
  }

  private void ask(int[] owners, int active) {
    migration = new Migration(executive, owners, active);
    executive.intermission.atNextCut(migration);
  }

  private void review(Migration done, long now) {
    migration = null;
    if (staffing != null && done.changesWorkers) {
      staffing.changed(executive.active, now);
    } else {
      balancer.moved(done.pauseNanos, now);
    }

    executive.client.log(
        "at time %s, %s LPs moved; %s workers run"
            .formatted(done.time, done.moved, executive.active));
  }
}
