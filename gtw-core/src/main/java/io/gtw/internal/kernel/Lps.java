package io.gtw.internal.kernel;

import io.gtw.internal.base.Ids;
import io.gtw.internal.policy.SyncPolicy;
import org.jspecify.annotations.Nullable;

/** The kernel's fields of an {@link Lp}, for the packages that cannot see them. */
public final class Lps {
  private Lps() {}

  public static String describe(Lp<?> lp) {
    return Ids.describe(lp.id, lp.getClass());
  }

  /** Whether it is a living LP of the model's, and no group, registrar or tombstone. */
  public static boolean isModels(Lp<?> lp) {
    return lp.id >= 0 && !(lp instanceof Tombstone);
  }

  /** Whether it has never been in a run, nor on its way into one. */
  public static boolean isUnused(Lp<?> lp) {
    return lp.context == null && lp.lastEntry == Lp.NO_ENTRY;
  }

  public static int id(Lp<?> lp) {
    return lp.id;
  }

  public static double time(Lp<?> lp) {
    return lp.time;
  }

  public static void setTime(Lp<?> lp, double time) {
    lp.time = time;
  }

  public static long sends(Lp<?> lp) {
    return lp.sends;
  }

  public static void setSends(Lp<?> lp, long sends) {
    lp.sends = sends;
  }

  public static long lastEntry(Lp<?> lp) {
    return lp.lastEntry;
  }

  public static Saver saver(Lp<?> lp) {
    return lp.saver;
  }

  public static void setSaver(Lp<?> lp, Saver saver) {
    lp.saver.release();
    lp.saver = saver;
  }

  public static void setPolicy(Lp<?> lp, @Nullable SyncPolicy policy) {
    lp.policy = SyncPolicy.OPTIMISTIC.equals(policy) ? null : policy;
  }

  /** Null for an LP that has had no statistic which could leave its state. */
  public static @Nullable LooseStatistics statistics(Lp<?> lp) {
    return lp.statistics;
  }

  public static void setStatistics(Lp<?> lp, @Nullable LooseStatistics statistics) {
    lp.statistics = statistics;
  }
}
