package io.gtw.internal.base;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.state.Journal;
import io.gtw.internal.state.Measurement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The event that one worker is running, and how it is being run. */
public final class CurrentEvent {
  /** How the model's code is being run. */
  public enum Pass {
    /** For real. */
    LIVE,
    /** Again, to coast forward. Its sends and other effects have been made already. */
    REPLAY,
    /** Backward, by the LP's own undo. */
    UNDO
  }

  public final UndoTrail trail;

  /** The thread and the LP whose calls are accepted. The watchdog reads them without a lock. */
  public @Nullable Thread thread;

  public int lp = Ids.NOBODY;
  public double now;

  /** Its address, or 0 in an LP's first {@code start()}. */
  public long event;

  public boolean speculative;
  public Pass pass = Pass.LIVE;

  /** The statistics that it has constructed; null if none. */
  public @Nullable List<Measurement> made;

  /** Whether it has deleted its LP. */
  public boolean deleted;

  public CurrentEvent(Journal journal) {
    trail = new UndoTrail(journal);
  }

  public int step() {
    return event == 0 ? Instant.START_STEP : Event.step(event);
  }

  /** Its place in the order. The first starts go by id, before any GVT. */
  public EventKey key() {
    return event == 0 ? new EventKey(lp, -1, 0, lp) : EventKey.of(event);
  }

  /** Whether its effects count. It throws in an undo, which may have none. */
  public boolean isLive() {
    if (pass == Pass.UNDO) {
      throw new Misuse("an undo may change only the LP's own fields");
    }
    return pass == Pass.LIVE;
  }

  /** Records how to undo what it is about to do, if it might be undone. */
  public void onUndo(Runnable undo) {
    if (speculative) {
      trail.onUndo(undo);
    }
  }

  /** Drops what was noted for the end of the event, which has come or has thrown. */
  public void forget() {
    made = null;
    deleted = false;
  }
}
