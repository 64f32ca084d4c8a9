package io.gtw.internal.kernel;

import io.gtw.internal.kernel.Client.Saving;
import io.gtw.internal.state.FlatCopy;
import io.gtw.internal.state.LinkedCopy;
import io.gtw.internal.state.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses how each of a worker's LPs is saved, and knows which savers hold memory. */
final class Savers {
  /** Above this, keeping an event for coasting costs less than a copy. */
  private static final int SMALL_STATE_BYTES = 256;

  private static final long LEAST_USES_BETWEEN_PASSES = 16_384;
  private static final long USES_FOR_EACH_HOLDER = 16;

  /** What holds for every LP of one class. */
  private record Plan(@Nullable Saving chosen, boolean flat, Saver copy, Saver incremental) {}

  final Worker worker;
  final LinkedCopy wholeCopy = new LinkedCopy(true);
  private final Map<Class<?>, Plan> plans = new HashMap<>();
  private final List<PeriodicSaver> holders = new ArrayList<>();
  private long usesUntilPass;
  private long lastPass;

  Savers(Worker worker) {
    this.worker = worker;
  }

  boolean isNeverSaved(Lp<?> lp) {
    return plans.computeIfAbsent(lp.getClass(), this::plan).chosen() == Saving.NONE;
  }

  /** Gives an LP its saver. Takes about the bytes of a copy of it, without what is logged. */
  void equip(Lp<?> lp, long bytes) {
    lp.saver.release();
    lp.saver = choose(lp, bytes);
    if (isNeverSaved(lp) && worker.executive.settings.protocol().speculates()) {
      lp.conduct = Conduct.CONSERVATIVE;
      worker.counts.choices++;
    }
  }

  /** Gives an LP from another worker a saver like the one that it had. */
  void adopt(Lp<?> lp) {
    if (lp.saver != Saver.NONE) {
      lp.saver.release();
      lp.saver = choose(lp, lp.saver instanceof PeriodicSaver ? Long.MAX_VALUE : 0);
    }
  }

  private Saver choose(Lp<?> lp, long bytes) {
    Plan plan = plans.computeIfAbsent(lp.getClass(), this::plan);
    boolean inspects = worker.executive.settings.inspection() != null;
    if (!worker.executive.settings.protocol().speculates() && !inspects) {
      return Saver.NONE;
    }
    Saving saving = plan.chosen();
    if (saving == null) {
      saving = plan.flat() && bytes <= SMALL_STATE_BYTES ? Saving.INCREMENTAL : Saving.PERIODIC;
    }
    return switch (saving) {
      case NONE -> Saver.NONE;
      case COPY -> plan.copy();
      case INCREMENTAL -> plan.incremental();
      case PERIODIC -> inspects ? plan.copy() : new PeriodicSaver(this, false);
      case REVERSE -> new ReverseSaver(this);
    };
  }

  private Plan plan(Class<?> type) {
    Saving chosen = worker.executive.client.savingOf(type);
    boolean reversible = Undoing.class.isAssignableFrom(type);
    if (chosen == Saving.REVERSE && !reversible) {
      String what = " is marked to be saved by REVERSE, but does not implement Reversible";
      throw new Fatal(new Failure(type.getName() + what, null));
    }
    chosen = chosen == null && reversible ? Saving.REVERSE : chosen;
    Shape shape = Shape.of(type);
    if (shape.isPrimitivesOnly()) {
      Saver saver = new PrimitivesSaver(shape, false);
      return new Plan(chosen, true, saver, saver);
    }
    Saver incremental;
    if (shape.isFlat()) {
      FlatCopy copy = new FlatCopy(shape);
      incremental =
          copy.isOfPrimitivesAlone() ? new PrimitivesSaver(shape, true) : new CopySaver(copy, true);
    } else {
      incremental = new CopySaver(new LinkedCopy(false), true);
    }
    return new Plan(chosen, shape.isFlat(), new CopySaver(wholeCopy, false), incremental);
  }

  /** Called at each use of a saver that holds memory. Those long unused give theirs back. */
  void list(PeriodicSaver saver) {
    if (!saver.listed) {
      saver.listed = true;
      holders.add(saver);
    }
    if (--usesUntilPass < 0) {
      releaseBefore(Math.min(lastPass, worker.history.journal.tail()));
      lastPass = worker.history.journal.head();
      usesUntilPass = LEAST_USES_BETWEEN_PASSES + USES_FOR_EACH_HOLDER * holders.size();
    }
  }

  /** Gives back the copies of LPs that have no event left to undo. */
  void releaseIdle() {
    releaseBefore(worker.history.journal.tail());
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
