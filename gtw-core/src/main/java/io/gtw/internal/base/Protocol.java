package io.gtw.internal.base;

/** How a run synchronises its LPs. The names are those of the API's {@code Mode}. */
public enum Protocol {
  /** One worker runs every event in order. */
  SEQUENTIAL,
  /** No LP speculates. */
  CONSERVATIVE,
  /** Every LP that can be saved speculates. */
  OPTIMISTIC,
  /** Each LP has its own way. */
  MIXED;

  public boolean speculates() {
    return this == OPTIMISTIC || this == MIXED;
  }
}
