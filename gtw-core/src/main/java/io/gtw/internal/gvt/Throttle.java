package io.gtw.internal.gvt;

import io.gtw.internal.base.Counts;
import io.gtw.internal.base.Placement;
import io.gtw.internal.base.Settings;
import io.gtw.internal.memory.Instant;

/**
 * Bounds how many events a worker may have run beyond GVT. The window narrows while much work is
 * undone, and widens while little is and the window is what holds the worker back.
 *
 * <p>Where the mode is the engine's choice, a worker does not speculate at all while lookahead
 * gives it enough safe events in each round.
 */
public final class Throttle {
  /** A worker's events that have run and not committed. */
  public interface Backlog {
    int entries();

    /** The time of the one that ran first. */
    double oldestTime();
  }

  private static final int NARROWEST = 16;
  private static final int WIDEST = 4096;
  private static final int FIRST = 512;
  private static final int LARGEST_BATCH = 256;
  private static final int BATCHES_IN_WINDOW = 8;

  /** So that a small event's entry and buffer take about an eighth of a tight cap. */
  private static final int CAP_BYTES_AN_ENTRY = 1024;

  private static final int SEQUENTIAL_BATCH = 1024;
  private static final int WINDOWS_IN_EPOCH = 8;
  private static final double TOO_MUCH_WASTE = 0.12;
  private static final double LITTLE_WASTE = 0.06;
  private static final double HARDLY_ANY_WASTE = 0.01;

  private static final int ENOUGH_SAFE_EVENTS = 16;

  /** Rounds with too few are borne this long, since speculation first needs the JIT's time. */
  private static final int THIN_ROUNDS_BORNE = 8192;

  private final Placement placement;
  private final boolean speculates;
  private final boolean choosesMode;
  private final int widest;
  private int window;
  private long processedBefore;
  private long rolledBackBefore;
  private double gvtBefore;
  private double latestGvt;
  private long advances;
  private long thinRounds;
  private boolean reached;
  private boolean abstains;

  public Throttle(Settings settings, Placement placement) {
    this.placement = placement;
    widest =
        (int)
            Math.max(
                NARROWEST,
                Math.min(WIDEST, settings.memory() / settings.workers() / CAP_BYTES_AN_ENTRY));
    window = Math.min(FIRST, widest);
    speculates = settings.protocol().speculates();
    choosesMode = settings.tuning().choosesMode();
    abstains = choosesMode;
  }

  /** Publishing less often is cheaper, but makes more stragglers; so it follows the window. */
  public int batch() {
    if (placement.isSequential()) {
      return SEQUENTIAL_BATCH;
    }
    return speculates && !abstains
        ? Math.max(4, Math.min(LARGEST_BATCH, window / BATCHES_IN_WINDOW))
        : LARGEST_BATCH;
  }

  public boolean wantsGvt(int entries) {
    return entries >= window / 2;
  }

  /**
   * The time before which speculation is allowed. With a full window, that leaves the events that
   * the oldest entry is waiting for.
   */
  double boundOn(Backlog history) {
    if (abstains) {
      return 0;
    }
    if (history.entries() < window) {
      return Instant.NEVER;
    }
    return isOverfull(history.entries()) ? 0 : history.oldestTime();
  }

  public boolean isOverfull(int entries) {
    return entries >= 2 * window;
  }

  /** Takes how far beyond GVT events are safe. */
  public void adapt(Counts counts, int entries, double gvt, double lookahead) {
    abstains &= lookahead > 0;
    advances += gvt > latestGvt ? 1 : 0;
    latestGvt = gvt;
    reached |= wantsGvt(entries);
    long processed = counts.processed - processedBefore;
    if (processed < (long) WINDOWS_IN_EPOCH * window) {
      return;
    }
    double waste = (double) (counts.rolledBack - rolledBackBefore) / processed;
    if (waste > TOO_MUCH_WASTE) {
      window = Math.max(Math.min(NARROWEST, window), window - window / 5);
    } else if (waste < LITTLE_WASTE && reached) {
      window = Math.min(widest, window + (waste < HARDLY_ANY_WASTE ? window : window / 8 + 1));
    }
    // Events may come in bursts, with many windows empty; but only a worker that waits can tell.
    double rounds = abstains ? advances : (gvt - gvtBefore) / lookahead;
    boolean thin = processed <= ENOUGH_SAFE_EVENTS * rounds;
    thinRounds += thin ? advances : 0;
    abstains = (abstains && thinRounds < THIN_ROUNDS_BORNE) || (choosesMode && !thin);
    advances = 0;
    gvtBefore = gvt;
    processedBefore = counts.processed;
    rolledBackBefore = counts.rolledBack;
    reached = false;
  }

  /** Narrows the window to well within what memory allowed. */
  public void shortage(int entries) {
    window = Math.max(2, Math.min(window, Math.max(entries, window / 2)) * 3 / 4);
  }
}
