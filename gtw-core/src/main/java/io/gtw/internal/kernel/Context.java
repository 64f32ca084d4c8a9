package io.gtw.internal.kernel;

import io.gtw.internal.codec.Kinds;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Exhausted;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.state.Journal;
import io.gtw.internal.state.Scope;
import io.gtw.internal.state.ScopedThread;
import io.gtw.internal.state.Trail;
import org.jspecify.annotations.Nullable;

/**
 * The event that a worker is running: it calls the model's code, and knows how that is being run.
 */
final class Context implements Scope {
  /** How the model's code is being run. */
  enum Pass {
    /** For real. */
    LIVE,
    /** Again, to coast forward. What it does to the world has been done. */
    REPLAY,
    /** Backward, by the LP's own undo. */
    UNDO
  }

  final Worker worker;
  final UndoTrail trail;
  final int lpCount;
  final int zeroDelayLimit;
  final Sender sender;
  private final Kinds kinds;
  private final Journal journal;
  private final double warmUp;

  /** The thread and the LP whose calls are accepted. The supervisor reads them without a lock. */
  @Nullable Thread thread;

  int running = Ids.NOBODY;
  double now;

  /** The running event, or 0 in an LP's first {@code start()}. */
  long event;

  boolean speculative;
  Pass pass = Pass.LIVE;
  private boolean logsWrites;

  Context(Worker worker) {
    this.worker = worker;
    journal = worker.history.journal;
    trail = new UndoTrail(journal);
    lpCount = worker.executive.owners.length;
    zeroDelayLimit = worker.executive.settings.zeroDelayLimit();
    kinds = worker.kinds;
    sender = new Sender(worker, this);
    warmUp = worker.executive.settings.warmUp();
  }

  /** Makes this the context of the calling thread. */
  void enter() {
    if (thread != Thread.currentThread() || Scope.current() != this) {
      thread = Thread.currentThread();
      ScopedThread.enter(this);
    }
  }

  void leave() {
    running = Ids.NOBODY;
  }

  void start(Lp<?> lp) {
    begin(lp, 0, 0, false);
    lp.start();
  }

  void handle(Lp<?> lp, long handled, double time, boolean speculates) {
    begin(lp, handled, time, speculates);
    deliver(lp, handled);
    if (journal.hasRefused()) {
      // The handler caught the abort.
      throw new Exhausted();
    }
  }

  /** Runs an event again or backward, with no effect beyond the LP's own fields. */
  void rerun(Lp<?> lp, long handled, Pass how) {
    enter();
    begin(lp, handled, Event.time(handled), false);
    pass = how;
    sender.diverted = true;
    try {
      if (how == Pass.UNDO) {
        undo((Undoing<?>) lp, kinds.messageOf(handled));
      } else {
        deliver(lp, handled);
      }
    } finally {
      pass = Pass.LIVE;
      sender.diverted = false;
      leave();
    }
  }

  private void begin(Lp<?> lp, long handled, double time, boolean speculates) {
    running = lp.id;
    now = time;
    event = handled;
    speculative = speculates;
    logsWrites = speculates && lp.saver.logsWrites;
    lp.time = time;
  }

  @SuppressWarnings("unchecked")
  private void deliver(Lp<?> lp, long handled) {
    if (Event.is(handled, Event.SERVICE)) {
      ((Service) kinds.messageOf(handled)).serve(lp, this);
    } else {
      ((Lp<Object>) lp).handle(kinds.messageOf(handled));
    }
  }

  @SuppressWarnings("unchecked")
  private static void undo(Undoing<?> lp, Object message) {
    ((Undoing<Object>) lp).undo(message);
  }

  /** The step of the running event. */
  int step() {
    return event == 0 ? Instant.START_STEP : Event.step(event);
  }

  /** The running event's place in the order; the first starts go by id, before any GVT. */
  EventKey key() {
    return event == 0 ? new EventKey(running, -1, 0, running) : EventKey.of(event);
  }

  /** Whether the running event's effects count; an undo may have none. */
  boolean isLive() {
    if (pass == Pass.UNDO) {
      throw new Misuse("an undo may change only the LP's own fields");
    }
    return pass == Pass.LIVE;
  }

  /** Records how to undo what the running event is about to do, if it might be undone. */
  void onUndo(Runnable undo) {
    if (speculative) {
      trail.onUndo(undo);
    }
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public double warmUp() {
    return warmUp;
  }

  @Override
  public @Nullable Trail trail() {
    return logsWrites ? trail : null;
  }
}
