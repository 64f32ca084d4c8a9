package io.gtw.internal.saving;

import io.gtw.internal.codec.Kinds;
import io.gtw.internal.kernel.History;
import io.gtw.internal.kernel.Invoker;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Scratch;
import io.gtw.internal.state.LinkedCopy;
import java.util.ArrayList;
import java.util.List;

/** What one worker's periodic savers share, and which of them hold memory. */
public final class PeriodicSavers {
  private static final long LEAST_USES_BETWEEN_PASSES = 16_384;
  private static final long USES_FOR_EACH_HOLDER = 16;

  final Budget budget;
  final History history;
  final Invoker invoker;
  final Kinds kinds;
  final Scratch scratch;
  final LinkedCopy wholeCopy = new LinkedCopy(true);
  private final List<PeriodicSaver> holders = new ArrayList<>();
  private long usesUntilPass;
  private long lastPass;

  public PeriodicSavers(
      Budget budget, History history, Invoker invoker, Kinds kinds, Scratch scratch) {
    this.budget = budget;
    this.history = history;
    this.invoker = invoker;
    this.kinds = kinds;
    this.scratch = scratch;
  }

  /** Called at each use of a saver that holds memory. Those long unused give theirs back. */
  void list(PeriodicSaver saver) {
    if (!saver.listed) {
      saver.listed = true;
      holders.add(saver);
    }
    if (--usesUntilPass < 0) {
      releaseBefore(Math.min(lastPass, history.journal.tail()));
      lastPass = history.journal.head();
      usesUntilPass = LEAST_USES_BETWEEN_PASSES + USES_FOR_EACH_HOLDER * holders.size();
    }
  }

  /** Gives back the copies of LPs that have no event left to undo. */
  public void releaseIdle() {
    releaseBefore(history.journal.tail());
  }

  /** Gives back the copies of LPs whose latest entry in the history is before a position. */
  private void releaseBefore(long position) {
    holders.removeIf(
        holder -> {
          if (holder.lastEntry >= position) {
            return false;
          }
          holder.release();
          holder.listed = false;
          return true;
        });
  }
}
