package io.gtw.internal.kernel;

import io.gtw.internal.codec.Kind;
import io.gtw.internal.codec.Kinds;
import io.gtw.internal.codec.Ranked;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Exhausted;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.memory.RawMemory;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.queue.EventQueue;
import io.gtw.internal.state.Scope;
import io.gtw.internal.state.ScopedThread;
import io.gtw.internal.state.Trail;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The event that a worker is running: it calls the handler, and carries the handler's sends. */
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

  /** Priorities below this are the kernel's, whose messages thus come first at their instant. */
  private static final int FIRST_PRIORITY = -Short.MAX_VALUE;

  final Worker worker;
  final UndoTrail trail;
  final int lpCount;

  /** A delay of this much needs no look at lookahead. */
  final double ampleDelay;

  private final int me;
  private final int[] owners;
  private final Kinds kinds;
  private final BufferPools pools;
  private final EventQueue pending;
  private final Outbox outbox;
  private final Window window;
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
  private boolean starved;

  /** Whether the running event's sends take a detour, or are not made at all. */
  boolean diverted;

  boolean withholds;

  Context(Worker worker) {
    this.worker = worker;
    trail = new UndoTrail(worker.history.journal);
    me = worker.id;
    owners = worker.executive.owners;
    lpCount = owners.length;
    kinds = worker.kinds;
    pools = worker.pools;
    pending = worker.pending;
    outbox = worker.outbox;
    window = worker.horizon.window;
    ampleDelay = worker.executive.settings.lookahead().ample;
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
    if (starved) {
      // The handler caught the abort.
      throw new Exhausted();
    }
  }

  /** Runs an event again or backward, with no effect beyond the LP's own fields. */
  void rerun(Lp<?> lp, long handled, Pass how) {
    enter();
    begin(lp, handled, Event.time(handled), false);
    pass = how;
    diverted = true;
    try {
      if (how == Pass.UNDO) {
        undo((Undoing<?>) lp, kinds.messageOf(handled));
      } else {
        deliver(lp, handled);
      }
    } finally {
      pass = Pass.LIVE;
      diverted = false;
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
      try {
        trail.onUndo(undo);
      } catch (Exhausted e) {
        starved = true;
        throw e;
      }
    }
  }

  boolean takeStarved() {
    boolean was = starved;
    starved = false;
    return was;
  }

  /** The worker of an LP that a model names. */
  int ownerOf(int to) {
    return to >= 0 && to < owners.length ? owners[to] : ownerOfCreated(to);
  }

  private int ownerOfCreated(int to) {
    if (to < Ids.FIRST_CREATED) {
      throw new Misuse("it sent to LP %s, but the LPs are 0 to %s".formatted(to, lpCount - 1));
    }
    return Ids.ownerOf(to, worker.executive.settings.workers());
  }

  /** Sends a message whose time and step have been checked, and gives its rank. */
  long send(Lp<?> from, int owner, int to, double time, int step, Object message, int flags) {
    Kind kind = kinds.of(Objects.requireNonNull(message, "the message is null").getClass());
    int sizeClass = kind.plainSizeClass();
    int priority = 0;
    if (sizeClass < 0) {
      sizeClass = kinds.sizeClassOf(kind, message);
      priority = priorityOf(message, flags);
    }
    long rank = Event.rankOf(step, priority, from.id);
    long serial = Event.serialOf(from.id, from.sends++);
    int label = Event.labelOf(kind.number(), me, sizeClass, flags);
    long buffer = diverted ? 0 : take(owner, sizeClass);
    long written = buffer != 0 ? buffer : draftBuffer(sizeClass);
    if (written == 0) {
      return rank;
    }
    Event.write(written, time, rank, serial, to, label);
    long end = kind.codec().write(message, Event.body(written), kinds);
    if (buffer != 0) {
      route(owner, buffer, time, step);
    } else if (diverted) {
      worker.detours.send(this, owner, written, end, withholds);
    } else {
      worker.overflow.add(written);
    }
    return rank;
  }

  /** Where to write an event that does not go straight out; 0 if it is not to be sent at all. */
  private long draftBuffer(int sizeClass) {
    return isLive() ? worker.scratch.ofAtLeast(Event.bytesOfClass(sizeClass)) : 0;
  }

  /** Sends the first bytes of a draft. */
  void sendCopy(int owner, long draft, long bytes) {
    long buffer = take(owner, Event.sizeClass(draft));
    if (buffer == 0) {
      worker.overflow.add(draft);
    } else {
      RawMemory.copy(null, draft, null, buffer, bytes);
      route(owner, buffer, Event.time(draft), Event.step(draft));
    }
  }

  /** Queues an event that no event of the model has sent, between batches. */
  void sendFromOutside(long draft) {
    speculative = false;
    sendCopy(me, draft, Event.bytesOfClass(Event.sizeClass(draft)));
  }

  void route(int owner, long buffer, double time, int step) {
    if (owner == me) {
      pending.add(time, buffer);
    } else {
      outbox.send(owner, buffer, time, step);
    }
  }

  /** Gives 0 only to a safe event. */
  private long take(int owner, int sizeClass) {
    if (speculative) {
      reserveSend();
      long buffer = takeSpeculatively(owner, sizeClass);
      trail.sent(owner, buffer);
      return buffer;
    }
    if ((window.credit -= Event.bytesOfClass(sizeClass)) < 0) {
      worker.horizon.closeWindow();
    }
    return pools.take(owner, sizeClass, false);
  }

  long takeSpeculatively(int owner, int sizeClass) {
    long buffer = pools.take(owner, sizeClass, true);
    if (buffer == 0) {
      starved = true;
      throw new Exhausted();
    }
    return buffer;
  }

  /** Makes sure that {@link #noteSend} will not throw. */
  void reserveSend() {
    try {
      if (speculative) {
        trail.reserveSend();
      }
    } catch (Exhausted e) {
      starved = true;
      throw e;
    }
  }

  void noteSend(int owner, long buffer) {
    if (speculative) {
      trail.sent(owner, buffer);
    }
  }

  /** Throws what sending the message would. */
  void validate(Object message) {
    kinds.sizeClassOf(kinds.of(message.getClass()), message);
    priorityOf(message, 0);
  }

  static int priorityOf(Object message, int flags) {
    int priority = message instanceof Ranked ranked ? ranked.priority() : 0;
    if ((priority < FIRST_PRIORITY || priority > Short.MAX_VALUE) && (flags & Event.SERVICE) == 0) {
      throw new Misuse("a priority must be from -32767 to 32767, not " + priority);
    }
    return priority;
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
