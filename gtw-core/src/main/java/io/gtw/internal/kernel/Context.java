package io.gtw.internal.kernel;

import io.gtw.internal.codec.Kinds;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Exhausted;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.state.Journal;
import io.gtw.internal.state.Measurement;
import io.gtw.internal.state.Scope;
import io.gtw.internal.state.ScopedThread;
import io.gtw.internal.state.Trail;
import java.util.ArrayList;
import java.util.List;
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
  final Runaways runaways;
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

  /** The statistics that the running event has constructed; null if none. */
  @Nullable List<Measurement> made;

  /** Whether the running event has made statistics or deleted its LP, which its end must settle. */
  private boolean unsettled;

  private boolean deleted;

  Context(Worker worker) {
    this.worker = worker;
    journal = worker.history.journal;
    trail = new UndoTrail(journal);
    lpCount = worker.executive.owners.length;
    zeroDelayLimit = worker.executive.settings.zeroDelayLimit();
    kinds = worker.kinds;
    sender = new Sender(worker, this);
    runaways = new Runaways(this, worker.counts);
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
    endEvent(lp);
  }

  void handle(Lp<?> lp, long handled, double time, boolean speculates) {
    begin(lp, handled, time, speculates);
    deliver(lp, handled);
    if (journal.hasRefused()) {
      // The handler caught the abort.
      throw new Exhausted();
    }
    endEvent(lp);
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
      endEvent(lp);
    } finally {
      forgetEvent();
      pass = Pass.LIVE;
      sender.diverted = false;
      leave();
    }
  }

  private void endEvent(Lp<?> lp) {
    if (unsettled) {
      settle(lp);
    }
  }

  /** Only now is every statistic that is still in use within the state, and each join made. */
  private void settle(Lp<?> lp) {
    List<Measurement> fresh = made;
    boolean departs = deleted;
    forgetEvent();
    if (fresh != null) {
      Client client = worker.executive.client;
      setStatistics(
          lp, ScopedThread.unscoped(() -> LooseStatistics.afterMaking(lp, fresh, client)));
    }
    if (departs) {
      worker.executive.memberships.of(lp.id).forEach(group -> Services.leave(lp, group));
    }
  }

  void noteDeletion() {
    deleted = true;
    unsettled = true;
  }

  /** Also for an event that has thrown. */
  void forgetEvent() {
    made = null;
    deleted = false;
    unsettled = false;
  }

  void setStatistics(Lp<?> lp, LooseStatistics next) {
    LooseStatistics before = lp.statistics;
    onUndo(() -> lp.statistics = before);
    lp.statistics = next;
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

  /** Whether a frame of a stack is the one that has called the model's code. */
  static boolean callsHandlers(String type, String method) {
    return type.equals(Context.class.getName())
        && (method.equals("deliver") || method.equals("start") || method.equals("undo"));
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
  public void loops() {
    runaways.countRound();
  }

  @Override
  public void made(Measurement statistic) {
    if (running != Ids.NOBODY) {
      made = made == null ? new ArrayList<>() : made;
      made.add(statistic);
      unsettled = true;
    }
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
