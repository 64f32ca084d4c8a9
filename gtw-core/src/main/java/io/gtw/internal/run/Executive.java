package io.gtw.internal.run;

import io.gtw.internal.base.Settings;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Population;
import io.gtw.internal.run.Outcome.Ending;
import io.gtw.internal.worker.SharedState;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One run, and what the starting thread may ask of it. Unless a method says otherwise, it is for
 * that thread, while no worker is running.
 */
public final class Executive {
  public final SharedState shared;
  public final Workers workers;
  public final Barrier barrier;
  final Client client;
  final RunClock clock;

  /** If set, the workers stop at a cut after this much wall time, with the ending PAUSED. */
  public @Nullable Duration pauseEvery;

  /** Who may still touch the memory: the starting thread, and the workers' while they run. */
  private final AtomicInteger users = new AtomicInteger(1);

  /** Takes, for each LP, the worker that owns it. */
  public Executive(Settings settings, Population population, int[] owners, Client client) {
    this.client = client;
    shared = new SharedState(settings, population, owners, client);
    workers = new Workers(settings.workers(), shared.placement);
    clock = new RunClock(settings.realtime());
    barrier = new Barrier(shared, workers, clock, new Startup(shared, workers, client));
  }

  /** Once the workers have reached their aim, applies the last effects and sums up. */
  public Outcome finish(boolean pinned) {
    shared.collector.poll();
    shared.collector.resolution.reach(workers.lastEventTime());
    shared.injections.takeEarliest();
    return new Outcome(
        barrier.ending,
        time(),
        shared.placement.active,
        workers.counts(),
        barrier.seconds(),
        shared.budget.peak(),
        pinned,
        0);
  }

  /** The time of the end or stop; or, if no event is left, of the last event. */
  public double time() {
    return barrier.ending == Ending.NO_EVENTS ? workers.lastEventTime() : shared.end.time();
  }

  public boolean isStopped() {
    return barrier.ending == Ending.REQUESTED || barrier.ending == Ending.INTERRUPTED;
  }

  public double nextEventTime() {
    return workers.nextEventTime(shared.injections.earliest());
  }

  public Lp<?> livingLp(int id) {
    Lp<?> lp = id < 0 ? null : workers.of(id).directory.living(id);
    if (lp == null) {
      throw new IllegalArgumentException("there is no LP " + id + " now");
    }
    return lp;
  }

  /** The simulated time that the wall clock stands for. Any thread may call this. */
  public double clockTime() {
    return clock.timeAt(System.nanoTime());
  }

  /** Hands every LP that is left to the client, in order of id. */
  public void finishLps() {
    double time = time();
    for (Lp<?> lp : shared.population.originals) {
      if (lp != null) {
        shared.population.finish(lp, time);
      }
    }
    workers.createdLps().forEach(lp -> shared.population.finish(lp, time));
  }

  void addUser() {
    users.incrementAndGet();
  }

  /** The last user frees the memory, so a thread that is stuck in a handler keeps it valid. */
  public void leave() {
    if (users.decrementAndGet() == 0) {
      shared.injections.close();
      shared.slabs.close();
      workers.close();
    }
  }
}
