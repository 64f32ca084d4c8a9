package io.gtw.internal.run;

import io.gtw.internal.commit.EffectSink;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.policy.SyncPolicy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The API's side of a run. Unless a method says otherwise, the starting thread calls it. */
public interface Client extends EffectSink {
  /** How an LP of the start begins in a mixed run; null to speculate. Any thread may call this. */
  @Nullable SyncPolicy policyOf(int id);

  /**
   * Sees the LPs once all have started or been restored, before the first event. It is called on a
   * worker's thread while the others stand still.
   */
  void started(List<Lp<?>> lps);

  /** Passes on the output that has been buffered. */
  void flush();

  void progress(double time, long committed, long rolledBack, long bytes, double seconds);

  /** Each LP's worker, if this many run. */
  int[] placement(int workers);
}
