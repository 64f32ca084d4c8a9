package io.gtw;

/** The ways in which an LP's state can be saved for rollback. */
public enum Saving {
  /** Copy all of the state before each event. The choice for small, flat state. */
  COPY,
  /**
   * Copy the state now and then, and on a rollback run events again from the last copy. The choice
   * for large or linked state.
   */
  PERIODIC,
  /**
   * Record each write to a logged container or statistic, and copy the rest before each event. The
   * choice where that rest is small and flat.
   */
  INCREMENTAL,
  /** Call the LP's own {@link Reversible#undo}. The choice for an LP that has one. */
  REVERSE,
  /**
   * Never save the LP. It is then conservative in every mode, and its state may hold anything: a
   * stream, or a whole sequential simulator.
   */
  NONE
}
