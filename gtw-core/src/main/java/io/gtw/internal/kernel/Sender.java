package io.gtw.internal.kernel;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.Ids;
import io.gtw.internal.base.Lookahead;
import io.gtw.internal.base.Misuse;
import io.gtw.internal.base.Placement;
import io.gtw.internal.codec.Kind;
import io.gtw.internal.codec.Kinds;
import io.gtw.internal.mail.Router;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Scratch;
import io.gtw.internal.policy.LazyCancellation;
import io.gtw.internal.policy.RiskFreeSends;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the current event's messages into events, and hands them to the {@link Router}. */
public final class Sender {
  /** A delay of this much needs no look at lookahead. */
  final double ampleDelay;

  /** Whether the current event's sends are drafted first, for its policy, or not made at all. */
  boolean diverted;

  boolean withholds;

  /** Whether the message being written is in the scratch buffer. */
  private boolean drafted;

  /** Set if the heap ran out in the middle of a send, which no undo covers. */
  private @Nullable OutOfMemoryError breakage;

  private final CurrentEvent current;
  private final Placement placement;
  private final Scratch scratch;
  private final Router router;
  private final LazyCancellation lazy;
  private final RiskFreeSends riskFree;
  private final int me;
  private final int[] owners;
  private final Kinds kinds;

  public Sender(
      int me,
      CurrentEvent current,
      Placement placement,
      Lookahead lookahead,
      Kinds kinds,
      Scratch scratch,
      Router router,
      LazyCancellation lazy,
      RiskFreeSends riskFree) {
    this.me = me;
    this.current = current;
    this.placement = placement;
    this.kinds = kinds;
    this.scratch = scratch;
    this.router = router;
    this.lazy = lazy;
    this.riskFree = riskFree;
    owners = placement.owners;
    ampleDelay = lookahead.ample;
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
    return placement.ownerOf(to);
  }

  /** Sends a message whose time and step have been checked, and gives its rank. */
  long send(Lp<?> from, int owner, int to, double time, int step, Object message, int flags) {
    Kind kind = kinds.of(Objects.requireNonNull(message, "the message is null").getClass());
    int sizeClass = kind.plainSizeClass();
    if (sizeClass < 0) {
      sizeClass = kinds.sizeClassOf(kind, message);
    }
    int priority = Router.priorityOf(kind, message, flags);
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
      buffer = diverted ? 0 : router.take(owner, sizeClass);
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
        router.route(owner, buffer, time, Event.step(buffer));
      } else if (diverted) {
        sendByPolicy(owner, buffer, end);
      } else {
        router.overflow().add(buffer);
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
    return current.isLive() ? scratch.ofAtLeast(Event.bytesOfClass(sizeClass)) : 0;
  }

  private void sendByPolicy(int owner, long draft, long end) {
    if (lazy.isReviewing() && lazy.reuse(owner, draft, end)) {
      return;
    }
    if (withholds) {
      riskFree.withhold(owner, draft, end);
    } else {
      router.sendCopy(owner, draft, end - draft);
    }
  }

  /** Throws what sending the message would. */
  void validate(Object message) {
    Kind kind = kinds.of(message.getClass());
    kinds.sizeClassOf(kind, message);
    Router.priorityOf(kind, message, 0);
  }
}
