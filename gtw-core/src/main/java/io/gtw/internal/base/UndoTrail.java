package io.gtw.internal.base;

import io.gtw.internal.memory.LongStack;
import io.gtw.internal.state.Journal;
import io.gtw.internal.state.Trail;
import java.util.Objects;

/**
 * The end of a history entry: what the event did that its LP's saver does not cover. Each record
 * ends in a tagged word, so that the trail can be read backward.
 *
 * <pre>
 *  a send    | address 52 | worker 10 | SENT |
 *  an undo   | reference's position | UNDO |
 *  cells     their values, | from 32 | count 32 |, | reference's position | CELLS |
 *  scratch   the value, | SCRATCH |
 * </pre>
 */
public final class UndoTrail implements Trail {
  /** Hears of sends. */
  public interface Sends {
    void accept(int worker, long event);
  }

  private static final int TAG_BITS = 2;
  private static final int SENT = 0;
  private static final int UNDO = 1;
  private static final int CELLS = 2;
  private static final int SCRATCH = 3;

  /** An address has six low bits to spare, and this makes them twelve. */
  private static final int ADDRESS_SHIFT = 6;

  private static final int BELOW_ADDRESS = (1 << 12) - 1;

  public final Journal journal;

  /** What the event that was last undone remembered, in the order in which it did. */
  private final LongStack scratch = new LongStack();

  private int recalled;

  UndoTrail(Journal journal) {
    this.journal = journal;
  }

  /** Makes sure that {@link #sent} will not throw. */
  public void reserveSend() {
    journal.reserve(1);
  }

  public void sent(int worker, long event) {
    journal.add(event << ADDRESS_SHIFT | (long) worker << TAG_BITS | SENT);
  }

  @Override
  public void onUndo(Runnable undo) {
    journal.add(journal.addReference(undo) << TAG_BITS | UNDO);
  }

  @Override
  public void keep(long[] cells, int from, int count) {
    Objects.checkFromIndexSize(from, count, cells.length);
    long reference = journal.addReference(cells);
    long at = journal.claim(count + 2);
    for (int i = 0; i < count; i++) {
      journal.set(at + i, cells[from + i]);
    }
    journal.set(at + count, (long) from << 32 | count);
    journal.set(at + count + 1, reference << TAG_BITS | CELLS);
  }

  public void remember(long value) {
    long at = journal.claim(2);
    journal.set(at, value);
    journal.set(at + 1, SCRATCH);
  }

  public long recall() {
    if (recalled == scratch.size()) {
      throw new Misuse("undo recalls more values than the event remembered");
    }
    return scratch.get(recalled++);
  }

  /**
   * Undoes the records between two positions, the last first; sends are for the caller to cancel.
   */
  public void unwind(long start, long end, Sends sends) {
    scratch.clear();
    recalled = 0;
    for (long at = end; at > start; ) {
      long word = journal.get(--at);
      switch (tagOf(word)) {
        case SENT -> show(word, sends);
        case UNDO -> ((Runnable) referenceOf(word)).run();
        case CELLS -> at = restoreCells((long[]) referenceOf(word), at - 1);
        default -> scratch.push(journal.get(--at));
      }
    }
  }

  /** Shows the sends between two positions, the last first, and undoes nothing. */
  public void forEachSend(long start, long end, Sends sends) {
    for (long at = end; at > start; ) {
      long word = journal.get(--at);
      switch (tagOf(word)) {
        case SENT -> show(word, sends);
        case CELLS -> at -= 1 + (int) journal.get(at - 1);
        case SCRATCH -> at--;
        default -> {}
      }
    }
  }

  private static int tagOf(long word) {
    return (int) word & ((1 << TAG_BITS) - 1);
  }

  private static void show(long word, Sends sends) {
    sends.accept(
        ((int) word & BELOW_ADDRESS) >>> TAG_BITS, (word & ~BELOW_ADDRESS) >>> ADDRESS_SHIFT);
  }

  private long restoreCells(long[] cells, long rangeAt) {
    long range = journal.get(rangeAt);
    int count = (int) range;
    for (int i = 0; i < count; i++) {
      cells[(int) (range >>> 32) + i] = journal.get(rangeAt - count + i);
    }
    return rangeAt - count;
  }

  private Object referenceOf(long word) {
    return Objects.requireNonNull(journal.reference(word >>> TAG_BITS));
  }
}
