package io.gtw.internal.kernel;

import io.gtw.internal.balance.Activity;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.state.SizeEstimator;
import java.util.ArrayList;
import java.util.List;

/** Holds a worker's effects until they commit and the collector asks for them. */
final class Effects {
  private static final int SORTED_OUT_EVERY = 512;

  /** With this many committed effects undelivered, the worker waits for the collector. */
  private static final int BACKLOG = 16_384;

  /** The bytes of output that may wait in all workers together, and the least in any one. */
  private static final long MOST_BYTES = 8 << 20;

  private static final long LEAST_SHARE = 256 << 10;

  final SizeEstimator weigher = new SizeEstimator();

  private final Worker worker;
  private final Collector collector;
  private final Instant gvt;
  private final List<Effect> held = new ArrayList<>();
  private List<Effect> committed = new ArrayList<>();
  private int heldAtLastSort;
  private final long mostBytes;
  private long heldBytes;
  private long committedBytes;

  Effects(Worker worker) {
    this.worker = worker;
    collector = worker.executive.collector;
    gvt = worker.gvt.value();
    mostBytes = Math.max(LEAST_SHARE, MOST_BYTES / worker.executive.workers.length);
  }

  void add(Effect effect, Context context) {
    if (context.speculative) {
      context.onUndo(() -> effect.undone = true);
    }
    held.add(effect);
    boolean wasFull = isFull();
    heldBytes += effect.bytes();
    if (isFull() && !wasFull) {
      worker.horizon.update();
    }
  }

  /** Whether the worker should run only the events that GVT is waiting for. */
  boolean isFull() {
    return heldBytes >= mostBytes / 2;
  }

  /** Takes a sentence on the message that the event was handling, or an empty text. */
  void fail(EventKey key, Failure failure, String message) {
    held.add(new Effect.Failed(key, failure, message));
  }

  /** The effects that may still be undone, oldest first. */
  List<Effect> held() {
    return held;
  }

  /** Called when GVT has advanced. */
  void advance() {
    if (held.size() >= SORTED_OUT_EVERY + 2 * heldAtLastSort || isFull()) {
      sortOut();
      if (committed.size() >= BACKLOG / 2 || committedBytes >= mostBytes / 2) {
        collector.hurry();
      }
    }
  }

  boolean isBacklogged() {
    return committed.size() >= BACKLOG || committedBytes >= mostBytes;
  }

  /** Hands the collector every effect before GVT. A worker that rests will have none. */
  void deliver() {
    sortOut();
    double time = worker.isResting() ? Instant.NEVER : gvt.time();
    Activity activity = worker.meter.read();
    collector.accept(
        new Collector.Delivery(worker.id, committed, time, gvt.step(), activity, nextTime()));
    committed = new ArrayList<>();
    committedBytes = 0;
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
    heldBytes = 0;
    for (int i = 0; i < held.size(); i++) {
      Effect effect = held.get(i);
      if (effect.undone) {
        continue;
      }
      if (gvt.isAfter(effect.key.time(), effect.key.step())) {
        effect.commit();
        committed.add(effect);
        committedBytes += effect.bytes();
      } else {
        heldBytes += effect.bytes();
        held.set(kept++, effect);
      }
    }
    held.subList(kept, held.size()).clear();
    heldAtLastSort = kept;
    worker.directory.tidy();
  }
}
