package io.gtw.internal.mail;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Misuse;
import io.gtw.internal.base.UndoTrail;
import io.gtw.internal.codec.Kind;
import io.gtw.internal.codec.Kinds;
import io.gtw.internal.gvt.Horizon;
import io.gtw.internal.gvt.LookaheadWindow;
import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Scratch;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.queue.EventQueue;

/** Finds a buffer for each of the current event's sends, and puts it on its way. */
public record Router(
    int me,
    CurrentEvent current,
    BufferPools pools,
    EventQueue pending,
    Outbox outbox,
    Overflow overflow,
    Horizon horizon,
    LookaheadWindow window) {
  /** Priorities below this are the kernel's, whose messages thus come first at their instant. */
  private static final int FIRST_PRIORITY = -Short.MAX_VALUE;

  /** Gives 0 only to a safe event, which must then pass a draft to the {@link Overflow}. */
  public long take(int owner, int sizeClass) {
    if (current.speculative) {
      UndoTrail trail = current.trail;
      trail.reserveSend();
      long buffer = takeSpeculatively(owner, sizeClass);
      trail.sent(owner, buffer);
      return buffer;
    }
    if ((window.credit -= Event.bytesOfClass(sizeClass)) < 0) {
      horizon.closeWindow();
    }
    return pools.take(owner, sizeClass, false);
  }

  public long takeSpeculatively(int owner, int sizeClass) {
    long buffer = pools.take(owner, sizeClass, true);
    if (buffer == 0) {
      throw current.trail.journal.refuse();
    }
    return buffer;
  }

  public void route(int owner, long buffer, double time, int step) {
    if (owner == me) {
      pending.add(time, buffer);
    } else {
      outbox.send(owner, buffer, time, step);
    }
  }

  /** Sends the first bytes of a draft. */
  public void sendCopy(int owner, long draft, long bytes) {
    long buffer = take(owner, Event.sizeClass(draft));
    if (buffer == 0) {
      overflow.add(draft);
    } else {
      RawMemory.copy(null, draft, null, buffer, bytes);
      route(owner, buffer, Event.time(draft), Event.step(draft));
    }
  }

  /** Queues an event that no event of the model has sent, between batches. */
  public void sendFromOutside(long draft) {
    current.speculative = false;
    sendCopy(me, draft, Event.bytesOfClass(Event.sizeClass(draft)));
  }

  public static int priorityOf(Kind kind, Object message, int flags) {
    int priority = kind.isRanked() ? kind.codec().priority(message) : 0;
    if ((priority < FIRST_PRIORITY || priority > Short.MAX_VALUE) && (flags & Event.SERVICE) == 0) {
      throw new Misuse("a priority must be from -32767 to 32767, not " + priority);
    }
    return priority;
  }

  /** Writes an injected or restored event to the scratch buffer, as one that its owner sent. */
  public static long draft(
      Kinds kinds, Scratch scratch, EventKey key, int owner, Object message, int flags) {
    Kind kind = kinds.of(message.getClass());
    int sizeClass = kinds.sizeClassOf(kind, message);
    long draft = scratch.ofAtLeast(Event.bytesOfClass(sizeClass));
    int label = Event.labelOf(kind.number(), owner, sizeClass, flags);
    Event.write(draft, key.time(), key.rank(), key.serial(), key.target(), label);
    kind.codec().write(message, Event.body(draft), kinds);
    return draft;
  }
}
