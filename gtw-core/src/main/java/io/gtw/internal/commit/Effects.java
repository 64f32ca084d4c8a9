package io.gtw.internal.commit;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Failure;
import io.gtw.internal.gvt.Horizon;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.state.SizeEstimator;
import java.util.ArrayList;
import java.util.List;

/** Holds a worker's effects until they commit and the collector asks for them. */
public final class Effects {
  private static final int SORTED_OUT_EVERY = 512;

  /** With this many committed effects undelivered, the worker waits for the collector. */
  private static final int BACKLOG = 16_384;

  /** The bytes of output that may wait in all workers together, and the least in any one. */
  private static final long MOST_BYTES = 8 << 20;

  private static final long LEAST_SHARE = 256 << 10;

  public final SizeEstimator sizes = new SizeEstimator();

  private final CurrentEvent current;
  private final Horizon horizon;
  private final Collector collector;
  private final Instant gvt;
  private final List<Effect> held = new ArrayList<>();
  private List<Effect> committed = new ArrayList<>();
  private int heldAtLastSort;
  private final long mostBytes;
  private long heldBytes;
  private long committedBytes;

  public Effects(
      int workers, CurrentEvent current, Horizon horizon, Collector collector, Instant gvt) {
    this.current = current;
    this.horizon = horizon;
    this.collector = collector;
    this.gvt = gvt;
    mostBytes = Math.max(LEAST_SHARE, MOST_BYTES / workers);
  }

  /** Takes an effect of the current event. */
  public void add(Effect effect) {
    if (current.speculative) {
      current.onUndo(() -> effect.undone = true);
    }
    held.add(effect);
    heldBytes += effect.bytes();
    if (isFull() && !horizon.outputIsFull) {
      horizon.outputIsFull = true;
      horizon.update();
    }
  }

  private boolean isFull() {
    return heldBytes >= mostBytes / 2;
  }

  /** Takes a sentence on the message that the event was handling, or an empty text. */
  public void fail(EventKey key, Failure failure, String message) {
    held.add(Effect.inOrder(key, all -> all.fail(failure, message)));
  }

  /** The effects that may still be undone, oldest first. */
  public List<Effect> held() {
    return held;
  }

  /** Called when GVT has advanced. Says whether it has committed what lies before GVT. */
  public boolean advance() {
    if (held.size() < SORTED_OUT_EVERY + 2 * heldAtLastSort && !isFull()) {
      return false;
    }
    sortOut();
    if (committed.size() >= BACKLOG / 2 || committedBytes >= mostBytes / 2) {
      collector.hurry();
    }
    return true;
  }

  public boolean isBacklogged() {
    return committed.size() >= BACKLOG || committedBytes >= mostBytes;
  }

  /** Gives up every effect before GVT, for the collector. */
  public List<Effect> takeCommitted() {
    sortOut();
    List<Effect> taken = committed;
    committed = new ArrayList<>();
    committedBytes = 0;
    return taken;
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
    horizon.outputIsFull = isFull();
  }
}
