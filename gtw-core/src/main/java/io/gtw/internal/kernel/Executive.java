package io.gtw.internal.kernel;

import io.gtw.internal.codec.KindRegistry;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.Slabs;
import io.gtw.internal.pool.Ledger;
import io.gtw.internal.pool.Strategy;
import io.gtw.internal.sync.GvtFlag;
import io.gtw.internal.sync.MessageQueue;
import io.gtw.internal.sync.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run: what its workers share, and what happens in an intermission, when all have left their
 * loops and one thread has everything to itself. The start, a repack, an interrupt and the end are
 * all intermissions.
 */
public final class Executive {
  /** What a worker needs beyond its share of twice the sequential peak: a slab of each size. */
  static final int RESERVE_BYTES = 32 << 10;

  final Settings settings;
  final Client client;
  final @Nullable Lp<?>[] lps;
  final int[] owners;
  final Worker[] workers;
  final MessageQueue[] queues;
  final Signals signals;
  final GvtFlag flag;
  final KindRegistry kinds = new KindRegistry();
  final Nursery nursery = new Nursery();
  final Budget budget;
  final Slabs slabs;
  final Strategy strategy;
  final Collector collector;

  /** Asked before each GVT round. The pool study sets it before the start, to space them out. */
  BooleanSupplier mayStartGvt = () -> true;

  /** When the first event could run, by {@link System#nanoTime}; 0 before that. */
  volatile long startedAt;

  private volatile boolean repackWanted;
  private volatile boolean interruptWanted;
  private final Instant gvt = new Instant(0, Instant.START_STEP);
  private long endedAt;
  private Outcome.Ending ending = Outcome.Ending.END_TIME;

  /** Takes the LPs, and for each the worker that owns it. The calling thread will collect. */
  public Executive(Settings settings, Client client, Lp<?>[] lps, int[] owners) {
    this.settings = settings;
    this.client = client;
    this.lps = lps;
    this.owners = owners;
    int count = settings.workers();
    workers = new Worker[count];
    queues = new MessageQueue[count];
    Arrays.setAll(queues, i -> new MessageQueue());
    signals = new Signals(queues);
    flag = new GvtFlag(count);
    budget = new Budget(settings.memory());
    slabs = new Slabs(budget, count);
    Strategy pools = settings.pools().apply(slabs);
    strategy = settings.checked() ? new Ledger(pools, slabs) : pools;
    collector = new Collector(client, count);
  }

  int ownerOf(int id) {
    return id >= 0 && id < owners.length ? owners[id] : Ids.ownerOf(id, workers.length);
  }

  /** Any thread may call this. */
  void requestRepack() {
    repackWanted = true;
    signals.pause();
  }

  /** Asks for an end at the earliest point that is possible. Any thread may call this. */
  void interrupt() {
    interruptWanted = true;
    signals.pause();
  }

  /** Does what the workers stopped for, and says whether they should go on. */
  boolean intermission() {
    if (startedAt == 0) {
      new Opening(this).startLps();
      repackWanted = false;
      startedAt = System.nanoTime() | 1;
    }
    signals.resume();
    rewind();
    if (workers[0].horizon.isOver(gvt)) {
      end();
      return false;
    }
    if (repackWanted) {
      repackWanted = false;
      new Repack(this).run(gvt.time());
    }
    if (interruptWanted) {
      stopSoon();
    }
    return true;
  }

  /** Undoes all that is not final, and commits the rest. No history is left, nothing in flight. */
  void rewind() {
    deliverAll();
    flag.readGvt(gvt);
    flag.reset(gvt);
    for (Worker worker : workers) {
      worker.rollback.giveUpFrom(gvt);
    }
    deliverAll();
    for (Worker worker : workers) {
      worker.history.collect(Instant.never());
      worker.retractions.commitAll();
    }
    deliverAll();
    for (Worker worker : workers) {
      worker.gvt.reset(gvt);
      worker.horizon.advance();
    }
  }

  void deliverAll() {
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Worker worker : workers) {
        moved |= worker.inbox.drain();
        worker.rollback.cancelAll();
        moved |= !worker.outbox.isEmpty();
        worker.outbox.publish();
      }
    }
  }

  /** Safe events cannot be undone, so the stop comes after the instant of the latest. */
  private void stopSoon() {
    Instant last = new Instant(gvt.time(), gvt.step());
    for (Worker worker : workers) {
      last.raiseTo(worker.dispatcher.lastSafe.time(), worker.dispatcher.lastSafe.step());
    }
    for (Worker worker : workers) {
      worker.horizon.stopAfter(last.time(), last.step());
    }
  }

  private void end() {
    endedAt = System.nanoTime();
    boolean eventsLeft = false;
    boolean requested = false;
    for (Worker worker : workers) {
      eventsLeft |= worker.dispatcher.hasLiveEvents();
      requested |= worker.horizon.hasRequestAt(gvt);
      worker.dispatcher.conclude();
      worker.effects.deliver();
    }
    if (gvt.isBetweenEvents() && gvt.time() < settings.endTime()) {
      ending = requested ? Outcome.Ending.REQUESTED : Outcome.Ending.INTERRUPTED;
    } else {
      ending = eventsLeft ? Outcome.Ending.END_TIME : Outcome.Ending.NO_EVENTS;
    }
    if (settings.checked()) {
      CheckedWorker.requireNoLeaks(this);
    }
  }

  /** After the last intermission, applies the last effects and hands every LP to the client. */
  Outcome finish(boolean pinned) {
    collector.conclude();
    Counts counts = new Counts();
    double lastEvent = 0;
    List<Lp<?>> created = new ArrayList<>();
    for (Worker worker : workers) {
      counts.add(worker.counts);
      lastEvent = Math.max(lastEvent, worker.history.lastCommittedTime());
      lastEvent = Math.max(lastEvent, worker.dispatcher.lastSafeTime);
      created.addAll(worker.directory.others());
    }
    double time =
        switch (ending) {
          case END_TIME -> settings.endTime();
          case NO_EVENTS -> lastEvent;
          case REQUESTED, INTERRUPTED -> gvt.time();
        };
    for (Lp<?> lp : lps) {
      if (lp != null) {
        collector.finish(lp, time);
      }
    }
    created.removeIf(lp -> lp.id < 0 || lp instanceof Ghost);
    created.sort(Comparator.comparingInt(lp -> lp.id));
    created.forEach(lp -> collector.finish(lp, time));
    double seconds = (endedAt - startedAt) / 1e9;
    return new Outcome(ending, time, workers.length, counts, seconds, budget.peak(), pinned);
  }

  /** Frees the memory off the heap. No worker may be running. */
  void close() {
    slabs.close();
    for (Worker worker : workers) {
      if (worker != null) {
        worker.scratch.close();
      }
    }
  }
}
