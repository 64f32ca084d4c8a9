package io.gtw.internal.kernel;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.digest.ReachableState;
import io.gtw.internal.state.Measurement;
import io.gtw.internal.state.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of one LP that may leave its state, as that of a closed flow does, and what
 * remains of those that have. Now and then a sweep finds the ones that have gone and folds them
 * together, so the memory is bounded by the state. When a sweep comes depends on the LP's history
 * alone, so the remains have the same bits on any number of workers.
 *
 * <p>It is immutable: an undo puts back the one before.
 */
public final class LooseStatistics {
  private static final int LEAST_BETWEEN_SWEEPS = 32;

  /** Each new statistic pays for this many steps of a sweep's walk through the state. */
  private static final int STEPS_PAID = 16;

  private static final LooseStatistics NONE =
      new LooseStatistics(null, List.of(), LEAST_BETWEEN_SWEEPS);

  private static final ClassValue<Boolean> KEEPS_ITS_OWN =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Shape.of(type).keepsItsStatistics();
        }
      };

  private record Link(Measurement statistic, @Nullable Link next) {}

  private final @Nullable Link newest;
  private final List<?> remains;

  /** How many more statistics the LP may make before a sweep. */
  private final long untilSweep;

  private LooseStatistics(@Nullable Link newest, List<?> remains, long untilSweep) {
    this.newest = newest;
    this.remains = remains;
    this.untilSweep = untilSweep;
  }

  /**
   * Takes in the statistics that an LP has as it joins a run, unless a checkpoint has listed them.
   */
  public static void enlist(Lp<?> lp) {
    if (lp.statistics == null && !KEEPS_ITS_OWN.get(lp.getClass())) {
      List<Measurement> present = new ReachableState(lp).statistics();
      if (!present.isEmpty()) {
        lp.statistics = new LooseStatistics(chain(present, null), NONE.remains, NONE.untilSweep);
      }
    }
  }

  /** What an LP has once an event that made some statistics has ended. */
  static LooseStatistics afterMaking(Lp<?> lp, List<Measurement> made, LpClient client) {
    LooseStatistics old = lp.statistics == null ? NONE : lp.statistics;
    LooseStatistics more =
        new LooseStatistics(chain(made, old.newest), old.remains, old.untilSweep - made.size());
    return more.untilSweep > 0 ? more : more.swept(new ReachableState(lp), client);
  }

  private LooseStatistics swept(ReachableState state, LpClient client) {
    List<Measurement> staying = new ArrayList<>();
    List<Measurement> gone = new ArrayList<>();
    all().forEach(each -> (state.contains(each) ? staying : gone).add(each));
    List<?> folded = client.fold(remains, gone);
    long pause = LEAST_BETWEEN_SWEEPS + (state.size() + folded.size()) / STEPS_PAID;
    return new LooseStatistics(chain(staying, null), folded, pause);
  }

  /** Puts it in the place of the running LP's. */
  void giveTo(Lp<?> lp, CurrentEvent current) {
    LooseStatistics before = lp.statistics;
    current.onUndo(() -> lp.statistics = before);
    lp.statistics = this;
  }

  /** A new LP's statistics are no longer its creator's, and those made for it begin with it. */
  static void handOver(
      Lp<?> creator, Lp<?> child, double birth, CurrentEvent current, LpClient client) {
    Set<Measurement> older = setOf(new ReachableState(child).statistics());
    List<Measurement> made = current.made == null ? List.of() : current.made;
    for (int i = made.size() - 1; i >= 0 && !older.isEmpty(); i--) {
      if (older.remove(made.get(i))) {
        client.beginAt(birth, made.remove(i));
      }
    }
    current.made = made.isEmpty() ? null : made;
    LooseStatistics old = creator.statistics;
    if (!older.isEmpty() && old != null) {
      List<Measurement> kept = old.all();
      kept.removeIf(older::contains);
      new LooseStatistics(chain(kept, null), old.remains, old.untilSweep).giveTo(creator, current);
    }
  }

  /** By identity. */
  public static Set<Measurement> setOf(Collection<? extends Measurement> statistics) {
    Set<Measurement> set = Collections.newSetFromMap(new IdentityHashMap<>(statistics.size()));
    set.addAll(statistics);
    return set;
  }

  private static @Nullable Link chain(List<Measurement> statistics, @Nullable Link rest) {
    Link first = rest;
    for (Measurement statistic : statistics) {
      first = new Link(statistic, first);
    }
    return first;
  }

  /** Those that have not been folded, in no particular order. Some may have left the state. */
  public List<Measurement> all() {
    List<Measurement> all = new ArrayList<>();
    for (Link link = newest; link != null; link = link.next()) {
      all.add(link.statistic());
    }
    return all;
  }

  /** What {@link LpClient#fold} gave last. */
  public List<?> remains() {
    return remains;
  }

  /** As a checkpoint holds it, with its LP. */
  public List<?> contents(Lp<?> lp) {
    return List.of(lp, all(), remains, untilSweep);
  }

  public static void restore(List<?> contents) {
    List<Measurement> all =
        ((List<?>) contents.get(1)).stream().map(Measurement.class::cast).toList();
    ((Lp<?>) contents.get(0)).statistics =
        new LooseStatistics(chain(all, null), (List<?>) contents.get(2), (Long) contents.get(3));
  }
}
