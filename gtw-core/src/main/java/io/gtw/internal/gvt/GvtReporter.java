package io.gtw.internal.gvt;

import io.gtw.internal.base.Counts;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.sync.GvtFlag;
import io.gtw.internal.sync.Signals;
import java.util.function.BooleanSupplier;

/** One worker's part in GVT: when it asks for a round, what it reports, and what it has learnt. */
public final class GvtReporter {
  /** A worker that keeps no history still asks this often, so that its output can commit. */
  private static final int MOST_WORK_BETWEEN_ROUNDS = 8192;

  private final int me;
  private final GvtFlag flag;
  private final BooleanSupplier mayStart;
  private final Signals signals;
  private final Instant sendMin;
  private final Counts counts;
  private final Instant gvt = new Instant(0, Instant.START_STEP);
  private final Instant latest = Instant.never();
  private final Instant reported = Instant.never();
  private long state;
  private long reportedRound;

  /** Since the last report. With none, another round could tell nobody anything new. */
  private int work = 1;

  private boolean wanted;

  public GvtReporter(
      int me,
      GvtFlag flag,
      BooleanSupplier mayStart,
      Signals signals,
      Instant sendMin,
      Counts counts) {
    this.me = me;
    this.flag = flag;
    this.mayStart = mayStart;
    this.signals = signals;
    this.sendMin = sendMin;
    this.counts = counts;
  }

  /** The latest GVT that this worker knows. */
  public Instant value() {
    return gvt;
  }

  /** Says whether GVT has advanced. */
  public boolean readFlag() {
    state = flag.read();
    if (!isCurrent()) {
      return false;
    }
    flag.readGvt(latest);
    if (!latest.isAfter(gvt)) {
      return false;
    }
    gvt.set(latest);
    return true;
  }

  /** Whether GVT cannot move past {@link #value} before this worker's next report. */
  public boolean isCurrent() {
    return !GvtFlag.isUp(state) || isReportDue();
  }

  public boolean isReportDue() {
    return GvtFlag.isUp(state) && GvtFlag.roundOf(state) != reportedRound;
  }

  public void want() {
    wanted = true;
  }

  public void noteWork(int amount) {
    work += amount;
  }

  /**
   * For a worker that is idle. What it last reported may have gone with no work done, as a
   * cancelled or swept event does, and nobody else would ask for a round. Says whether that is so.
   */
  public boolean noteIdle(Instant earliest) {
    if (work > 0 || !earliest.isAfter(reported)) {
      return false;
    }
    work = 1;
    return true;
  }

  public void raiseFlagIf(boolean needed) {
    if (work > 0
        && (needed || wanted || work >= MOST_WORK_BETWEEN_ROUNDS)
        && !GvtFlag.isUp(state)) {
      if (mayStart.getAsBoolean() && flag.raise(state)) {
        counts.gvtRounds++;
        signals.wakeAll();
      }
      state = flag.read();
    }
  }

  /** Reports the earlier of SendMin and this worker's earliest unfinished business. */
  public void report(Instant earliest) {
    reportedRound = GvtFlag.roundOf(state);
    reported.set(earliest);
    wanted = false;
    work = earliest.isAfter(sendMin) ? 1 : 0;
    sendMin.lowerTo(earliest);
    if (flag.report(me, sendMin)) {
      signals.wakeAll();
    }
    sendMin.set(Instant.NEVER, 0);
  }

  /** Starts afresh at a barrier, when nothing is in flight. */
  public void reset(Instant value) {
    gvt.set(value);
    state = flag.read();
    sendMin.set(Instant.NEVER, 0);
    work = 1;
  }
}
