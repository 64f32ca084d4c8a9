package io.gtw.internal.kernel;

import io.gtw.internal.policy.SyncPolicy;
import io.gtw.internal.state.StateRoot;
import org.jspecify.annotations.Nullable;

/**
 * What the kernel keeps of an LP, in the same object as the model's fields so that an event meets
 * one cache miss and not two. It has no members that a model could see but its two handlers; other
 * packages reach them through {@link Lps}.
 *
 * @param <M> what the LP receives
 */
public abstract class Lp<M> extends StateRoot {
  static final long NO_ENTRY = -1;

  int id;

  /** The time of the latest event handled and not undone. */
  double time;

  /** Where that event stands in its worker's history. */
  long lastEntry = NO_ENTRY;

  long sends;
  Saver saver = Saver.NONE;

  /** Null for an LP that simply follows the run's protocol. */
  @Nullable SyncPolicy policy;

  /** Null before the LP joins a run, and after it. */
  @Nullable Context context;

  /** Null until it has a statistic that could leave its state. */
  @Nullable LooseStatistics statistics;

  protected Lp() {}

  protected void start() {}

  protected abstract void handle(M message);
}
