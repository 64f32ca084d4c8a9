package io.gtw.internal.sync;

import io.gtw.internal.memory.Instant;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The flag that starts a GVT round, the workers' reports, and the last result. Nobody waits: a
 * worker that sees the flag up reports once, and the last to report takes the minimum.
 *
 * <p>Reports gather in a tree, so that no cache line takes more than a few of them, and the flag's
 * own, which everybody reads, changes only twice a round. A node holds a count and its children's
 * reports, and the last child to arrive carries their minimum up.
 *
 * <p>A report happens before its increment of the count, the increments before the last reporter's
 * writes, and those before it lowers the flag. So whoever reads a GVT sees every batch that was
 * published before the reports behind it. A round cannot end without each worker, so the result
 * holds still for any worker that has not reported in the round that is open.
 */
public final class GvtFlag {
  /** Words from one node to the next: two cache lines, which are fetched as a pair. */
  private static final int STRIDE = 16;

  /** As many reports as fit in a node beside its count. */
  public static final int CHILDREN = 7;

  /** Twice the round's number, and 1 more while the flag is up. */
  private static final int FLAG = STRIDE;

  private static final int RESULT = FLAG + 1;
  private static final int LEAVES = 2 * STRIDE;
  private static final long ROUND = 2;

  private final AtomicLongArray board;
  private int workers;

  public GvtFlag(int workers) {
    this.workers = workers;
    board = new AtomicLongArray(LEAVES + STRIDE * (workers / (CHILDREN - 1) + 5));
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
    return !isUp(seen) && board.compareAndSet(FLAG, seen, seen + ROUND + 1);
  }

  /** Called once a round by each worker. Says whether this report ended the round. */
  public boolean report(int worker, Instant earliest) {
    double time = earliest.time();
    int step = earliest.step();
    int level = LEAVES;
    int index = worker;
    int count = workers;
    do {
      int node = level + STRIDE * (index / CHILDREN);
      int children = Math.min(CHILDREN, count - index / CHILDREN * CHILDREN);
      write(node + 1 + 2 * (index % CHILDREN), time, step);
      if (board.incrementAndGet(node) < children) {
        return false;
      }
      board.setPlain(node, 0);
      int least = leastOf(node + 1, children);
      time = timeAt(least);
      step = stepAt(least);
      index /= CHILDREN;
      count = (count + CHILDREN - 1) / CHILDREN;
      level += STRIDE * count;
    } while (count > 1);
    write(RESULT, time, step);
    board.set(FLAG, read() - 1);
    return true;
  }

  private int leastOf(int first, int count) {
    int least = first;
    for (int at = first + 2; at < first + 2 * count; at += 2) {
      if (timeAt(at) < timeAt(least)
          || (timeAt(at) == timeAt(least) && stepAt(at) < stepAt(least))) {
        least = at;
      }
    }
    return least;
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
    for (int node = LEAVES; node < board.length(); node += STRIDE) {
      board.setPlain(node, 0);
    }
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
