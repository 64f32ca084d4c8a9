package io.gtw;

import io.gtw.internal.codec.Ranked;
import io.gtw.internal.codec.RankedClasses;
import org.jspecify.annotations.Nullable;

/**
 * A message with a place among simultaneous events. Of the events with one time and one zero-delay
 * depth, the lowest priority number runs first. Other messages have priority 0.
 */
public interface Prioritised extends Ranked {
  /** A number from -32,767 to 32,767. */
  @Override
  int priority();

  /** The priority of any message, for one that wraps it to give as its own. */
  static int priorityOf(@Nullable Object message) {
    return message != null && RankedClasses.contains(message.getClass())
        ? ((Ranked) message).priority()
        : 0;
  }
}
