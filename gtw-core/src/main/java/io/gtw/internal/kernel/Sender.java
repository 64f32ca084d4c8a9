package io.gtw.internal.kernel;

import io.gtw.internal.codec.Kind;
import io.gtw.internal.codec.Kinds;
import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.queue.EventQueue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts the running event's messages in buffers, and those on their way. */
final class Sender {
  /** Priorities below this are the kernel's, whose messages thus come first at their instant. */
  private static final int FIRST_PRIORITY = -Short.MAX_VALUE;

  /** A delay of this much needs no look at lookahead. */
  final double ampleDelay;

  /** Whether the running event's sends take a detour, or are not made at all. */
  boolean diverted;

  boolean withholds;

  /** Whether the message being written is in the scratch buffer. */
  private boolean drafted;

  /** Set if the heap ran out in the middle of a send, which no undo covers. */
  private @Nullable OutOfMemoryError breakage;

  private final Worker worker;
  private final Context context;
  private final UndoTrail trail;
  private final int me;
  private final int[] owners;
  private final Kinds kinds;
  private final BufferPools pools;
  private final EventQueue pending;
  private final Outbox outbox;
  private final Window window;

  Sender(Worker worker, Context context) {
    this.worker = worker;
    this.context = context;
    trail = context.trail;
    me = worker.id;
    owners = worker.executive.owners;
    kinds = worker.kinds;
    pools = worker.pools;
    pending = worker.pending;
    outbox = worker.outbox;
    window = worker.horizon.window;
    ampleDelay = worker.executive.settings.lookahead().ample;
  }

  /** The worker of an LP that a model names. */
  int ownerOf(int to) {
    return to >= 0 && to < owners.length ? owners[to] : ownerOfCreated(to);
  }

  /** Spares a send to oneself the table, which in a large model is seldom in the cache. */
  int ownerOf(Lp<?> from, int to) {
    return to == from.id ? me : ownerOf(to);
  }

  private int ownerOfCreated(int to) {
    if (to < Ids.FIRST_CREATED) {
      throw new Misuse(
          "it sent to LP %s, but the LPs are 0 to %s".formatted(to, owners.length - 1));
    }
    return worker.executive.ownerOf(to);
  }

  /** Sends a message whose time and step have been checked, and gives its rank. */
  long send(Lp<?> from, int owner, int to, double time, int step, Object message, int flags) {
    Kind kind = kinds.of(Objects.requireNonNull(message, "the message is null").getClass());
    int sizeClass = kind.plainSizeClass();
    if (sizeClass < 0) {
      sizeClass = kinds.sizeClassOf(kind, message);
    }
    int priority = priorityOf(kind, message, flags);
    long rank = Event.rankOf(step, priority, from.id);
    int label = Event.labelOf(kind.number(), me, sizeClass, flags);
    long buffer = address(from, owner, to, time, rank, label);
    if (buffer != 0) {
      dispatch(owner, buffer, time, kind.codec().write(message, Event.body(buffer), kinds));
    }
    return rank;
  }

  /**
   * Gives a buffer with its header written, or 0. This and {@link #dispatch} never see the message,
   * so the JIT can compile them apart from the model, and still allocate no record.
   */
  private long address(Lp<?> from, int owner, int to, double time, long rank, int label) {
    long serial = Event.serialOf(from.id, from.sends++);
    int sizeClass = Event.sizeClassOf(label);
    long buffer;
    try {
      buffer = diverted ? 0 : take(owner, sizeClass);
    } catch (OutOfMemoryError e) {
      breakage = e;
      throw e;
    }
    drafted = buffer == 0;
    buffer = drafted ? draftBuffer(sizeClass) : buffer;
    if (buffer != 0) {
      Event.write(buffer, time, rank, serial, to, label);
    }
    return buffer;
  }

  private void dispatch(int owner, long buffer, double time, long end) {
    try {
      if (!drafted) {
        route(owner, buffer, time, Event.step(buffer));
      } else if (diverted) {
        worker.detours.send(context, owner, buffer, end, withholds);
      } else {
        worker.overflow.add(buffer);
      }
    } catch (OutOfMemoryError e) {
      breakage = e;
      throw e;
    }
  }

  /**
   * After a handler has thrown. An error from the model's own allocation leaves the kernel whole.
   */
  void requireWhole() {
    if (breakage != null) {
      throw breakage;
    }
  }

  /** Where to write an event that does not go straight out; 0 if it is not to be sent at all. */
  private long draftBuffer(int sizeClass) {
    return context.isLive() ? worker.scratch.ofAtLeast(Event.bytesOfClass(sizeClass)) : 0;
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
    context.speculative = false;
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
    if (context.speculative) {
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
      throw worker.history.journal.refuse();
    }
    return buffer;
  }

  /** Makes sure that {@link #noteSend} will not throw. */
  void reserveSend() {
    if (context.speculative) {
      trail.reserveSend();
    }
  }

  void noteSend(int owner, long buffer) {
    if (context.speculative) {
      trail.sent(owner, buffer);
    }
  }

  /** Throws what sending the message would. */
  void validate(Object message) {
    Kind kind = kinds.of(message.getClass());
    kinds.sizeClassOf(kind, message);
    priorityOf(kind, message, 0);
  }

  static int priorityOf(Kind kind, Object message, int flags) {
    int priority = kind.isRanked() ? kind.codec().priority(message) : 0;
    if ((priority < FIRST_PRIORITY || priority > Short.MAX_VALUE) && (flags & Event.SERVICE) == 0) {
      throw new Misuse("a priority must be from -32767 to 32767, not " + priority);
    }
    return priority;
  }
}
