package io.gtw.internal.memory;

/**
 * Aborts a speculative event for which there is no memory. It is an Error so that a handler's own
 * catch clauses let it pass.
 */
public final class Exhausted extends Error {
  private static final long serialVersionUID = 1;

  public Exhausted() {
    super("no memory for speculation; the event will run again", null, false, false);
  }
}
