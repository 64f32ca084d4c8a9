package io.gtw.internal.kernel;

/** Stands in for a deleted LP, and drops its messages as events that can be undone. */
final class Ghost extends Lp<Object> {
  /** Whether the deletion has committed. */
  boolean buried;

  @Override
  protected void handle(Object message) {}
}
