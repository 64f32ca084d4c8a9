package io.gtw.internal.mail;

import io.gtw.internal.base.EventKey;
import io.gtw.internal.codec.Kind;
import io.gtw.internal.codec.Kinds;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Scratch;

/** Writes the events that no running event sends: injected and restored ones. */
public final class ExternalEvents {
  private ExternalEvents() {}

  /** Gives the scratch buffer, with an event in it that its target's worker sends to itself. */
  public static long write(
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
