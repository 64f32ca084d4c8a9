package io.gtw.sweep.internal.cluster;

import io.gtw.sweep.Cluster;
import org.jspecify.annotations.Nullable;

/** A service that gtw-spark provides. */
public interface ClusterConnector {
  /**
   * A cluster that connects when it has runs to run, and disconnects afterwards.
   *
   * @param workers the cores of each task, or null for what the cluster is set to
   */
  Cluster at(String master, @Nullable Integer workers);
}
