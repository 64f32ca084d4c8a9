package io.gtw;

/** Where event buffers come from. Every strategy gives the same results. */
public enum Pool {
  /** Each worker has a pool for each other, so a buffer only ever meets two workers. */
  PARTITIONED,
  /**
   * A sender takes from its own pool and a receiver frees into its own; a global pool evens out.
   */
  SENDER,
  /** A sender takes from the receiver's pool, under its lock. */
  RECEIVER
}
