package io.gtw;

/** Why a run ended. */
public enum StopReason {
  /** Every event before the end time ran, and later ones remain. */
  END_TIME,
  /** No event is left. */
  NO_EVENTS,
  /** An LP asked for a stop. */
  REQUESTED,
  /** The thread that started the run was interrupted, or the limit on wall time passed. */
  INTERRUPTED
}
