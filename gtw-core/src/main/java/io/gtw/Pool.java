package io.gtw;

import io.gtw.internal.pool.PartitionedPools;
import io.gtw.internal.pool.ReceiverPools;
import io.gtw.internal.pool.SenderPools;
import io.gtw.internal.pool.Strategies;

/** Where event buffers come from. Every strategy gives the same results. */
public enum Pool {
  /** Each worker has a pool for each other, so a buffer only ever meets two workers. */
  PARTITIONED(PartitionedPools::strategy),
  /**
   * A sender takes from its own pool and a receiver frees into its own; a global pool evens out.
   */
  SENDER(SenderPools::strategy),
  /** A sender takes from the receiver's pool, under its lock. */
  RECEIVER(ReceiverPools::strategy);

  /** Keeps no field, since a checkpoint follows the fields of a constant that a model names. */
  Pool(Strategies.Factory factory) {
    Strategies.register(name(), factory);
  }
}
