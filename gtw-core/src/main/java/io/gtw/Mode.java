package io.gtw;

/** How events are synchronised. Every mode gives the same results. */
public enum Mode {
  /** One worker runs the events in order and keeps no history. */
  SEQUENTIAL,
  /** Time Warp: workers run ahead, and roll back when a message arrives in an LP's past. */
  OPTIMISTIC,
  /** Workers run only the events that lookahead proves safe, and keep no history. */
  CONSERVATIVE,
  /** Each LP follows its own {@link Policy}. */
  MIXED
}
