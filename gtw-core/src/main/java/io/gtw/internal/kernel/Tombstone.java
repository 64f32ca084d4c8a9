package io.gtw.internal.kernel;

/** Stands in for a deleted LP, and drops its messages as events that can be undone. */
public final class Tombstone extends Lp<Object> {
  /** Whether the deletion has committed. */
  boolean buried;

  @Override
  protected void handle(Object message) {}
}
