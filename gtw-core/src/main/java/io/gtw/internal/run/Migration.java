package io.gtw.internal.run;

import io.gtw.internal.base.Placement;
import io.gtw.internal.gvt.Channels;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.memory.Event;
import io.gtw.internal.service.Promises;
import io.gtw.internal.worker.FlightEvents;
import io.gtw.internal.worker.SharedState;
import io.gtw.internal.worker.Worker;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives LPs to other workers, at a cut. There no history is left and nothing is in flight, so only
 * the event queues know an address, and no cancellation can look for an event that has moved. Each
 * such event is copied to a buffer of its new worker's own, which keeps every slab within its pair.
 */
public final class Migration implements Runnable {
  final boolean changesWorkers;

  volatile boolean done;

  /** What it did, for whoever has seen that it is done. */
  int moved;

  double time;
  long pauseNanos;

  private final Workers workers;
  private final Placement placement;
  private final Channels channels;
  private final @Nullable Lp<?>[] originals;
  private final int[] owners;
  private final int active;

  /** Takes each LP's new worker, and how many workers are to run from then on. */
  public Migration(SharedState shared, Workers workers, int[] owners, int active) {
    this.workers = workers;
    this.owners = owners;
    this.active = active;
    placement = shared.placement;
    channels = shared.channels;
    originals = shared.population.originals;
    changesWorkers = active != placement.active;
  }

  @Override
  public void run() {
    long began = System.nanoTime();
    boolean[] losers = new boolean[workers.count()];
    List<Promises.Promise> promises = new ArrayList<>();
    for (Worker worker : workers) {
      // Tombstones and dead events go, so that they need not move.
      worker.deliverEffects();
      worker.retractions.sweep();
      promises.addAll(worker.promises.all());
    }
    placement.active = active;
    moveOriginals(losers);
    if (changesWorkers) {
      moveOthers(losers);
    }
    channels.rewire();
    for (Worker worker : workers) {
      worker.rewire();
    }
    promises.forEach(promise -> workers.of(promise.from()).promises.restore(promise));
    for (Worker worker : workers) {
      if (losers[worker.id]) {
        worker.pending.removeIf(event -> forward(worker, event));
      }
    }
    workers.deliverAll();
    placement.migrations++;
    time = workers.get(0).gvt.value().time();
    pauseNanos = System.nanoTime() - began;
    FlightEvents.migrated(moved, active, time, pauseNanos);
    done = true;
  }

  private void moveOriginals(boolean[] losers) {
    for (int id = 0; id < owners.length; id++) {
      if (owners[id] != placement.owners[id]) {
        losers[placement.owners[id]] = true;
        placement.owners[id] = owners[id];
        Lp<?> lp = originals[id];
        if (lp != null) {
          workers.of(id).adopt(lp);
          moved++;
        }
      }
    }
  }

  /** Created LPs, groups and registrars are placed by their ids and the number of workers. */
  private void moveOthers(boolean[] losers) {
    for (Worker worker : workers) {
      // It may hold events for ids that have no LP yet.
      losers[worker.id] = true;
      for (Lp<?> lp : worker.directory.others()) {
        Worker heir = workers.of(Lps.id(lp));
        if (heir != worker) {
          heir.directory.takeOver(lp, worker.directory);
          heir.adopt(lp);
          moved++;
        }
      }
    }
  }

  private boolean forward(Worker from, long event) {
    Worker heir = workers.of(Event.target(event));
    if (heir == from) {
      return false;
    }
    long draft = heir.scratch.draftOf(event);
    from.pools.free(event);
    Event.setPartner(draft, heir.id);
    heir.router.sendFromOutside(draft);
    return true;
  }
}
