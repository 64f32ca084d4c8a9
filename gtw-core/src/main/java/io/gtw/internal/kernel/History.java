package io.gtw.internal.kernel;

import io.gtw.internal.gvt.Throttle;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.random.Streams;
import io.gtw.internal.state.Journal;
import org.agrona.collections.LongArrayQueue;

/**
 * The events that a worker has handled and may have to undo, in the order in which it handled them.
 * An entry is known by its position in the journal.
 *
 * <pre>
 *  0  | the event's pool 14 | its address 44 | flags 6 |, or 0 once undone
 *  1  | the entry's length 32 | the length up to its trail 32 |
 *  2  the event's time
 *  3  the LP's entry before, 4 its time, 5 its random stream and 6 its send count
 *  7  what the LP's saver wrote, and then the {@link UndoTrail}
 * </pre>
 */
public final class History implements Throttle.Backlog {
  /** The entry is of one of the model's events. */
  public static final int COUNTED = 1;

  /** The LP's saver has seen the event. */
  static final int SAVED = 2;

  /** The event is the start of a created LP. */
  public static final int FIRST = 4;

  private static final int POOL_SHIFT = 50;
  private static final long ADDRESS = (1L << POOL_SHIFT) - Event.SMALLEST_BUFFER;
  private static final int LENGTHS = 1;
  private static final int TIME = 2;
  private static final int PREVIOUS = 3;
  private static final int PREVIOUS_TIME = 4;
  private static final int RANDOM = 5;
  private static final int SENDS = 6;
  private static final int STATE = 7;

  public final Journal journal;
  private final BufferPools pools;

  /** For recent collections: where the journal's words ended, and then where its references did. */
  private final LongArrayQueue referenceEnds = new LongArrayQueue(-1);

  private long notedReferences;
  private long openEntry;
  private long openTrail;
  private int entries;
  private double lastCommittedTime;

  public History(Budget budget, BufferPools pools) {
    this.pools = pools;
    journal = new Journal(budget);
  }

  /** How many entries there are, the undone among them. */
  @Override
  public int entries() {
    return entries;
  }

  public boolean holds(long entry) {
    return entry >= journal.tail();
  }

  /** Starts an entry and saves the LP. If that throws, nothing has changed. */
  void open(Lp<?> lp, long event, double time, int flags) {
    long entry = journal.claim(STATE);
    journal.set(entry, (long) Event.pool(event) << POOL_SHIFT | event | flags);
    journal.set(entry + TIME, Double.doubleToRawLongBits(time));
    journal.set(entry + PREVIOUS, lp.lastEntry);
    journal.set(entry + PREVIOUS_TIME, Double.doubleToRawLongBits(lp.time));
    journal.set(entry + RANDOM, Streams.position(lp));
    journal.set(entry + SENDS, lp.sends);
    if ((flags & SAVED) != 0) {
      long references = journal.referenceHead();
      try {
        lp.saver.save(lp, event, journal);
      } catch (RuntimeException | Error e) {
        journal.truncate(entry, references);
        throw e;
      }
    }
    openEntry = entry;
    openTrail = journal.head();
    lp.lastEntry = entry;
    Event.mark(event, Event.PROCESSED);
  }

  void close() {
    long end = journal.head();
    journal.set(openEntry + LENGTHS, (end - openEntry) << 32 | (openTrail - openEntry));
    entries++;
  }

  /** Moves the tail over the entries that are undone or before GVT, and frees their buffers. */
  public void collectFossils(Instant gvt) {
    long entry = journal.tail();
    double last = lastCommittedTime;
    int collected = 0;
    for (long head = journal.head(); entry < head; entry = end(entry), collected++) {
      long event = event(entry);
      if (event != 0) {
        double time = time(entry);
        if (!gvt.isAfterEvent(time, event)) {
          break;
        }
        if (time > last && has(entry, COUNTED)) {
          last = time;
        }
        pools.free(event, pool(entry));
      }
    }
    lastCommittedTime = last;
    entries -= collected;
    journal.freeBefore(entry);
    freeReferences();
  }

  /** Up to a round after their entries, which spares each entry the note of where its own end. */
  private void freeReferences() {
    if (journal.referenceHead() != notedReferences) {
      notedReferences = journal.referenceHead();
      referenceEnds.addLong(journal.head());
      referenceEnds.addLong(notedReferences);
    }
    while (!referenceEnds.isEmpty() && referenceEnds.peekLong() <= journal.tail()) {
      referenceEnds.pollLong();
      journal.freeReferencesBefore(referenceEnds.pollLong());
    }
  }

  /** The time of the latest of the model's events whose entry has been collected. */
  public double lastCommittedTime() {
    return lastCommittedTime;
  }

  /** The time of the entry at the tail, if there is one. */
  @Override
  public double oldestTime() {
    return entries == 0 ? Instant.NEVER : time(journal.tail());
  }

  /** The least time of any entry that is not undone. */
  public double earliestTime() {
    double earliest = Instant.NEVER;
    for (long entry = journal.tail(); entry < journal.head(); entry = end(entry)) {
      earliest = event(entry) == 0 ? earliest : Math.min(earliest, time(entry));
    }
    return earliest;
  }

  /** Puts back what the kernel keeps of an LP, and marks the entry undone. */
  void restore(Lp<?> lp, long entry) {
    lp.lastEntry = journal.get(entry + PREVIOUS);
    lp.time = Double.longBitsToDouble(journal.get(entry + PREVIOUS_TIME));
    restoreCounters(lp, entry);
    journal.set(entry, 0);
  }

  public void restoreCounters(Lp<?> lp, long entry) {
    Streams.moveTo(lp, journal.get(entry + RANDOM));
    lp.sends = journal.get(entry + SENDS);
  }

  /** The entry's event, or 0 if it is undone. */
  public long event(long entry) {
    return journal.get(entry) & ADDRESS;
  }

  private int pool(long entry) {
    return (int) (journal.get(entry) >>> POOL_SHIFT);
  }

  boolean has(long entry, int flag) {
    return (journal.get(entry) & flag) != 0;
  }

  double time(long entry) {
    return Double.longBitsToDouble(journal.get(entry + TIME));
  }

  public static long state(long entry) {
    return entry + STATE;
  }

  public long trail(long entry) {
    return entry + (int) journal.get(entry + LENGTHS);
  }

  public long end(long entry) {
    return entry + (journal.get(entry + LENGTHS) >>> 32);
  }

  /** Whether an entry is among those that an LP's latest leads back to. */
  boolean chainReaches(long lastEntry, long entry) {
    long reached = lastEntry;
    while (reached > entry) {
      reached = journal.get(reached + PREVIOUS);
    }
    return reached == entry;
  }
}
