package io.gtw;

import io.gtw.internal.codec.Ranked;

/**
 * A message with a place among simultaneous events. Of the events with one time and one zero-delay
 * depth, the lowest priority number runs first. Other messages have priority 0.
 */
public interface Prioritised extends Ranked {
  /** A number from -32,767 to 32,767. */
  @Override
  int priority();
}
