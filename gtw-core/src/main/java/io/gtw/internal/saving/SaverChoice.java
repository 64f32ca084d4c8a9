package io.gtw.internal.saving;

import io.gtw.internal.base.Counts;
import io.gtw.internal.base.Fatal;
import io.gtw.internal.base.Settings;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.LpClient;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.kernel.Saver;
import io.gtw.internal.kernel.Savers;
import io.gtw.internal.kernel.SavingMethod;
import io.gtw.internal.kernel.Undoing;
import io.gtw.internal.policy.SyncPolicy;
import io.gtw.internal.state.FlatCopy;
import io.gtw.internal.state.LinkedCopy;
import io.gtw.internal.state.Shape;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses how each of a worker's LPs is saved. */
public final class SaverChoice implements Savers {
  /** Above this, keeping an event for coasting costs less than a copy. */
  private static final int SMALL_STATE_BYTES = 256;

  /** What holds for every LP of one class. */
  private record Plan(@Nullable SavingMethod chosen, boolean flat, Saver copy, Saver incremental) {}

  private final Map<Class<?>, Plan> plans = new HashMap<>();
  private final Settings settings;
  private final LpClient client;
  private final PeriodicSavers periodic;
  private final Counts counts;

  public SaverChoice(Settings settings, LpClient client, PeriodicSavers periodic, Counts counts) {
    this.settings = settings;
    this.client = client;
    this.periodic = periodic;
    this.counts = counts;
  }

  @Override
  public boolean isNeverSaved(Lp<?> lp) {
    return plans.computeIfAbsent(lp.getClass(), this::plan).chosen() == SavingMethod.NONE;
  }

  @Override
  public void equip(Lp<?> lp, long bytes) {
    Lps.setSaver(lp, choose(lp, bytes));
    if (isNeverSaved(lp) && settings.protocol().speculates()) {
      Lps.setPolicy(lp, SyncPolicy.CONSERVATIVE);
      counts.choices++;
    }
  }

  /** Gives an LP from another worker a saver like the one that it had. */
  public void adopt(Lp<?> lp) {
    Saver old = Lps.saver(lp);
    if (old != Saver.NONE) {
      Lps.setSaver(lp, choose(lp, old instanceof PeriodicSaver ? Long.MAX_VALUE : 0));
    }
  }

  private Saver choose(Lp<?> lp, long bytes) {
    Plan plan = plans.computeIfAbsent(lp.getClass(), this::plan);
    boolean inspects = settings.inspected();
    if (!settings.protocol().speculates() && !inspects) {
      return Saver.NONE;
    }
    SavingMethod saving = plan.chosen();
    if (saving == null) {
      saving =
          plan.flat() && bytes <= SMALL_STATE_BYTES
              ? SavingMethod.INCREMENTAL
              : SavingMethod.PERIODIC;
    }
    return switch (saving) {
      case NONE -> Saver.NONE;
      case COPY -> plan.copy();
      case INCREMENTAL -> plan.incremental();
      case PERIODIC -> inspects ? plan.copy() : new PeriodicSaver(periodic, false);
      case REVERSE -> new ReverseSaver(periodic, inspects);
    };
  }

  private Plan plan(Class<?> type) {
    SavingMethod chosen = client.savingOf(type);
    boolean reversible = Undoing.class.isAssignableFrom(type);
    if (chosen == SavingMethod.REVERSE && !reversible) {
      String what = " is marked to be saved by REVERSE, but does not implement Reversible";
      throw new Fatal(type.getName() + what);
    }
    chosen = chosen == null && reversible ? SavingMethod.REVERSE : chosen;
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
    return new Plan(chosen, shape.isFlat(), new CopySaver(periodic.wholeCopy, false), incremental);
  }
}
