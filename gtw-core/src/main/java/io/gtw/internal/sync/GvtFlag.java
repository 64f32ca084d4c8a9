package io.gtw.internal.sync;

import io.gtw.internal.memory.Instant;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The flag that starts a GVT round, the workers' reports, and the last result. Nobody waits: a
 * worker that sees the flag up reports once, and the last to report takes the minimum.
 *
 * <p>A report happens before its worker's decrement of the flag, the decrements before the last
 * reporter's writes, and those before it lowers the flag. So whoever reads a GVT sees every batch
 * that was published before the reports behind it. A round cannot end without each worker, so the
 * result holds still for any worker that has not reported in the round that is open.
 */
public final class GvtFlag {
  /** Words from one worker's data to the next: two cache lines, which are fetched as a pair. */
  private static final int STRIDE = 16;

  /** The round's number, above 16 bits: 0 if the flag is down, else 1 + the reports to come. */
  private static final int FLAG = STRIDE;

  private static final int RESULT = FLAG + 1;
  private static final int REPORTS = 2 * STRIDE;
  private static final long ROUND = 1 << 16;

  private final AtomicLongArray board;
  private int workers;

  public GvtFlag(int workers) {
    this.workers = workers;
    board = new AtomicLongArray(REPORTS + STRIDE * workers);
  }

  /** The flag's state, for {@link #isUp} and {@link #roundOf}. */
  public long read() {
    return board.get(FLAG);
  }

  public static boolean isUp(long state) {
    return state % ROUND != 0;
  }

  public static long roundOf(long state) {
    return state / ROUND;
  }

  /** Starts a round, if the flag is down and still as it was seen. Says whether this call did. */
  public boolean raise(long seen) {
    return !isUp(seen) && board.compareAndSet(FLAG, seen, seen + ROUND + workers + 1);
  }

  /** Called once a round by each worker. Says whether this report ended the round. */
  public boolean report(int worker, Instant earliest) {
    write(REPORTS + STRIDE * worker, earliest.time(), earliest.step());
    long state = board.decrementAndGet(FLAG);
    if (state % ROUND > 1) {
      return false;
    }
    double time = Instant.NEVER;
    int step = 0;
    for (int at = REPORTS; at < REPORTS + STRIDE * workers; at += STRIDE) {
      if (timeAt(at) < time || (timeAt(at) == time && stepAt(at) < step)) {
        time = timeAt(at);
        step = stepAt(at);
      }
    }
    write(RESULT, time, step);
    board.set(FLAG, state - 1);
    return true;
  }

  /** Only for a worker that read the flag down, or up for a round in which it has not reported. */
  public void readGvt(Instant into) {
    into.set(timeAt(RESULT), stepAt(RESULT));
  }

  /** From now on, only this many of the workers report. No worker may be running. */
  public void enlist(int count) {
    workers = count;
  }

  /** Drops any open round and sets GVT. No worker may be running. */
  public void reset(Instant gvt) {
    write(RESULT, gvt.time(), gvt.step());
    board.set(FLAG, (roundOf(read()) + 1) * ROUND);
  }

  private void write(int at, double time, int step) {
    board.setPlain(at, Double.doubleToRawLongBits(time));
    board.setPlain(at + 1, step);
  }

  private double timeAt(int at) {
    return Double.longBitsToDouble(board.getPlain(at));
  }

  private int stepAt(int at) {
    return (int) board.getPlain(at + 1);
  }
}
