package io.gtw.internal.kernel;

/** How a run synchronises its LPs. */
public enum Protocol {
  /** No LP speculates. On one worker, this is a sequential run. */
  CONSERVATIVE,
  /** Every LP that can be saved speculates. */
  OPTIMISTIC,
  /** Each LP has its own way. */
  MIXED;

  boolean speculates() {
    return this != CONSERVATIVE;
  }
}
