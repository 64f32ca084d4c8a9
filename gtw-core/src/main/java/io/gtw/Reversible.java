package io.gtw;

import io.gtw.internal.kernel.Undoing;

/**
 * An LP that undoes its own events, so that the engine need not copy its state for each one.
 *
 * @param <M> what the LP receives
 */
public interface Reversible<M> extends Undoing<M> {
  /**
   * Puts the LP's fields back as they were before it handled this message. The engine itself takes
   * back sends, output, random draws, statistics and writes to logged containers.
   */
  @Override
  void undo(M message);
}
