package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives LPs to other workers, at a cut. There no history is left and nothing is in flight, so only
 * the event queues know an address, and no cancellation can look for an event that has moved. Each
 * such event is copied to a buffer of its new worker's own, which keeps every slab within its pair.
 */
final class Migration implements Runnable {
  final boolean changesWorkers;

  /** What it did, for whoever has seen that it {@linkplain #isDone is done}. */
  int moved;

  double time;
  long pauseNanos;

  private final Executive executive;
  private final int[] owners;
  private final int active;
  private volatile boolean done;

  /** Takes each LP's new worker, and how many workers are to run from then on. */
  Migration(Executive executive, int[] owners, int active) {
    this.executive = executive;
    this.owners = owners;
    this.active = active;
    changesWorkers = active != executive.active;
  }

  boolean isDone() {
    return done;
  }

  @Override
  public void run() {
    long began = System.nanoTime();
    boolean[] losers = new boolean[executive.workers.length];
    List<Image.Promise> promises = new ArrayList<>();
    for (Worker worker : executive.workers) {
      // Ghosts and dead events go, so that they need not move.
      worker.effects.deliver();
      worker.retractions.sweep();
      promises.addAll(worker.promises.all());
    }
    executive.active = active;
    moveOriginals(losers);
    if (changesWorkers) {
      moveOthers(losers);
    }
    executive.channels =
        new Channels(executive.settings.lookahead(), executive.owners, executive.queues);
    for (Worker worker : executive.workers) {
      worker.regroup();
    }
    promises.forEach(promise -> executive.workerOf(promise.from()).promises.restore(promise));
    for (Worker worker : executive.workers) {
      if (losers[worker.id]) {
        worker.pending.removeIf(event -> forward(worker, event));
      }
    }
    executive.intermission.deliverAll();
    executive.migrations++;
    time = executive.workers[0].gvt.value().time();
    pauseNanos = System.nanoTime() - began;
    if (executive.recorded) {
      Flight.migrated(moved, active, time, pauseNanos);
    }
    done = true;
  }

  private void moveOriginals(boolean[] losers) {
    for (int id = 0; id < owners.length; id++) {
      if (owners[id] != executive.owners[id]) {
        losers[executive.owners[id]] = true;
        executive.owners[id] = owners[id];
        Lp<?> lp = executive.lps[id];
        if (lp != null) {
          executive.workerOf(id).adopt(lp);
          moved++;
        }
      }
    }
  }

  /** Created LPs, groups and registrars are placed by their ids and the number of workers. */
  private void moveOthers(boolean[] losers) {
    for (Worker worker : executive.workers) {
      // It may hold events for ids that have no LP yet.
      losers[worker.id] = true;
      for (Lp<?> lp : worker.directory.others()) {
        Worker heir = executive.workerOf(lp.id);
        if (heir != worker) {
          heir.directory.takeOver(lp, worker.directory);
          heir.adopt(lp);
          moved++;
        }
      }
    }
  }

  private boolean forward(Worker from, long event) {
    Worker heir = executive.workerOf(Event.target(event));
    if (heir == from) {
      return false;
    }
    long draft = heir.scratch.draftOf(event);
    from.pools.free(event);
    Event.setPartner(draft, heir.id);
    heir.context.sender.sendFromOutside(draft);
    return true;
  }
}
