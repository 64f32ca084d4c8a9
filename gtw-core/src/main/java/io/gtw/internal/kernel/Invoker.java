package io.gtw.internal.kernel;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.CurrentEvent.Pass;
import io.gtw.internal.base.Ids;
import io.gtw.internal.codec.Kinds;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Exhausted;
import io.gtw.internal.state.Journal;
import io.gtw.internal.state.Measurement;
import io.gtw.internal.state.Scope;
import io.gtw.internal.state.ScopedThread;
import io.gtw.internal.state.Trail;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls the model's code for one worker, and keeps its {@link CurrentEvent} true meanwhile. */
public final class Invoker implements Scope {
  private final RunawayGuard runaways;
  private final CurrentEvent current;
  private final Sender sender;
  private final Kinds kinds;
  private final Journal journal;
  private final LpClient client;
  private final double warmUp;
  private boolean logsWrites;

  public Invoker(
      CurrentEvent current,
      Sender sender,
      Kinds kinds,
      RunawayGuard runaways,
      LpClient client,
      double warmUp) {
    this.current = current;
    this.sender = sender;
    this.kinds = kinds;
    this.runaways = runaways;
    this.client = client;
    this.warmUp = warmUp;
    journal = current.trail.journal;
  }

  /** Makes the calling thread the one that runs this worker's handlers. */
  public void enter() {
    if (current.thread != Thread.currentThread() || Scope.current() != this) {
      current.thread = Thread.currentThread();
      ScopedThread.enter(this);
    }
  }

  public void leave() {
    current.lp = Ids.NOBODY;
  }

  public void start(Lp<?> lp) {
    begin(lp, 0, 0, false);
    lp.start();
    endEvent(lp);
  }

  void handle(Lp<?> lp, long event, double time, boolean speculative) {
    begin(lp, event, time, speculative);
    deliver(lp, event);
    if (journal.hasRefused()) {
      // The handler caught the abort.
      throw new Exhausted();
    }
    endEvent(lp);
  }

  /** Runs an event again or backward, with no effect beyond the LP's own fields. */
  public void rerun(Lp<?> lp, long event, Pass pass) {
    enter();
    begin(lp, event, Event.time(event), false);
    current.pass = pass;
    sender.diverted = true;
    try {
      if (pass == Pass.UNDO) {
        undo((Undoing<?>) lp, kinds.messageOf(event));
      } else {
        deliver(lp, event);
      }
      endEvent(lp);
    } finally {
      current.forget();
      current.pass = Pass.LIVE;
      sender.diverted = false;
      leave();
    }
  }

  private void begin(Lp<?> lp, long event, double time, boolean speculative) {
    current.lp = lp.id;
    current.now = time;
    current.event = event;
    current.speculative = speculative;
    logsWrites = speculative && lp.saver.logsWrites;
    lp.time = time;
  }

  @SuppressWarnings("unchecked")
  private void deliver(Lp<?> lp, long event) {
    if (Event.is(event, Event.SERVICE)) {
      ((Service) kinds.messageOf(event)).serve(lp, Objects.requireNonNull(lp.context));
    } else {
      ((Lp<Object>) lp).handle(kinds.messageOf(event));
    }
  }

  @SuppressWarnings("unchecked")
  private static void undo(Undoing<?> lp, Object message) {
    ((Undoing<Object>) lp).undo(message);
  }

  private void endEvent(Lp<?> lp) {
    if (current.made != null || current.deleted) {
      settle(lp);
    }
  }

  /** Only now is every statistic that is still in use within the state, and each join made. */
  private void settle(Lp<?> lp) {
    List<Measurement> made = current.made;
    boolean deleted = current.deleted;
    current.forget();
    if (made != null) {
      ScopedThread.unscoped(() -> LooseStatistics.afterMaking(lp, made, client))
          .giveTo(lp, current);
    }
    if (deleted) {
      Services.leaveAll(lp);
    }
  }

  /** Whether a frame of a stack is the one that has called the model's code. */
  public static boolean callsHandlers(String type, String method) {
    return type.equals(Invoker.class.getName())
        && (method.equals("deliver") || method.equals("start") || method.equals("undo"));
  }

  @Override
  public double now() {
    return current.now;
  }

  @Override
  public void loops() {
    runaways.countRound();
  }

  @Override
  public void made(Measurement statistic) {
    if (current.lp != Ids.NOBODY) {
      current.made = current.made == null ? new ArrayList<>() : current.made;
      current.made.add(statistic);
    }
  }

  @Override
  public double warmUp() {
    return warmUp;
  }

  @Override
  public @Nullable Trail trail() {
    return logsWrites ? current.trail : null;
  }
}
