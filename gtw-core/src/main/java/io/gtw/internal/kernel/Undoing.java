package io.gtw.internal.kernel;

/**
 * An LP with an undo of its own.
 *
 * @param <M> what the LP receives
 */
public interface Undoing<M> {
  void undo(M message);
}
