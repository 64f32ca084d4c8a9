package io.gtw.internal.kernel;

import io.gtw.internal.balance.Activity;
import io.gtw.internal.memory.Instant;
import java.util.ArrayList;
import java.util.List;

/** Holds a worker's effects until they commit and the collector asks for them. */
final class Effects {
  private static final int SORTED_OUT_EVERY = 512;

  /** With this many committed effects undelivered, the worker waits for the collector. */
  private static final int BACKLOG = 16_384;

  private final Worker worker;
  private final Collector collector;
  private final Instant gvt;
  private final List<Effect> held = new ArrayList<>();
  private List<Effect> committed = new ArrayList<>();
  private int heldAtLastSort;

  Effects(Worker worker) {
    this.worker = worker;
    collector = worker.executive.collector;
    gvt = worker.gvt.value();
  }

  void add(Effect effect, Context context) {
    if (context.speculative) {
      context.onUndo(() -> effect.undone = true);
    }
    held.add(effect);
  }

  void fail(EventKey key, Failure failure) {
    held.add(new Effect.Failed(key, failure));
  }

  /** The effects that may still be undone, oldest first. */
  List<Effect> held() {
    return held;
  }

  /** Called when GVT has advanced. */
  void advance() {
    if (held.size() >= SORTED_OUT_EVERY + 2 * heldAtLastSort) {
      sortOut();
      if (committed.size() >= BACKLOG / 2) {
        collector.hurry();
      }
    }
  }

  boolean isBacklogged() {
    return committed.size() >= BACKLOG;
  }

  /** Hands the collector every effect before GVT. A worker that rests will have none. */
  void deliver() {
    sortOut();
    double time = worker.isResting() ? Instant.NEVER : gvt.time();
    Activity activity = worker.meter.read();
    collector.accept(
        new Collector.Delivery(worker.id, committed, time, gvt.step(), activity, nextTime()));
    committed = new ArrayList<>();
  }

  /** In a paced run, the time of the earliest event here that has not committed. */
  private double nextTime() {
    if (!worker.executive.settings.isPaced()) {
      return Instant.NEVER;
    }
    double next = Math.min(worker.dispatcher.earliestToRun(), worker.history.earliestTime());
    Instant lastSafe = worker.horizon.lastSafe;
    return gvt.isAfter(lastSafe) ? next : Math.min(next, lastSafe.time());
  }

  private void sortOut() {
    int kept = 0;
    for (int i = 0; i < held.size(); i++) {
      Effect effect = held.get(i);
      if (effect.undone) {
        continue;
      }
      if (gvt.isAfter(effect.key.time(), effect.key.step())) {
        effect.commit();
        committed.add(effect);
      } else {
        held.set(kept++, effect);
      }
    }
    held.subList(kept, held.size()).clear();
    heldAtLastSort = kept;
    worker.directory.layGhosts();
  }
}
