package io.gtw.internal.saving;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.Failure;
import io.gtw.internal.base.Fatal;
import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.kernel.History;
import io.gtw.internal.kernel.LooseStatistics;
import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.Lps;
import io.gtw.internal.kernel.Saver;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Exhausted;
import io.gtw.internal.random.Streams;
import io.gtw.internal.state.Journal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies one LP now and then, and after a rollback coasts forward from the last copy. It keeps the
 * events for that in a journal of its own, so the worker's history and buffers are freed as ever.
 *
 * <pre>
 *  a period:  | next period | first reference | history position | random | sends | first event |
 *             the copy, and then each event's header and body
 * </pre>
 *
 * <p>A period's first reference is the LP's {@link LooseStatistics}.
 */
class PeriodicSaver extends Saver {
  private static final long NONE = -1;
  private static final int NEXT = 0;
  private static final int FIRST_REFERENCE = 1;
  private static final int HISTORY_POSITION = 2;
  private static final int RANDOM = 3;
  private static final int SENDS = 4;
  private static final int FIRST_EVENT = 5;
  private static final int COPY = 6;

  /** The work of running an event again, and of copying a reference, in copied words. */
  private static final int EVENT_WORK = 64;

  private static final int REFERENCE_WORK = 8;
  private static final int LONG_INTERVAL = 64;

  final PeriodicSavers savers;
  private final Journal journal;
  private long period = NONE;
  private int eventsInPeriod;
  private int interval = 16;
  private long copyWork;
  private long coastWork;
  private boolean unsettled;

  /** The objects of the latest copy, if a commit action has asked since it was taken. */
  private @Nullable Set<Object> copied;

  /** A position in the latest history entry that this saver wrote. */
  long lastEntry = NONE;

  boolean listed;

  PeriodicSaver(PeriodicSavers savers, boolean logsWrites) {
    super(logsWrites);
    this.savers = savers;
    journal = new Journal(savers.budget);
  }

  @Override
  public final void save(Lp<?> lp, long event, Journal entry) {
    long at = entry.claim(3);
    lastEntry = at;
    savers.list(this);
    if (period == NONE || eventsInPeriod >= interval) {
      beginPeriod(lp, at);
    }
    entry.set(at, period);
    entry.set(at + 1, journal.head());
    entry.set(at + 2, eventsInPeriod);
    keep(event);
  }

  @Override
  public final void skip(Lp<?> lp, long event) {
    if (period != NONE) {
      try {
        if (eventsInPeriod < interval) {
          keep(event);
        } else {
          clear();
        }
      } catch (Exhausted e) {
        clear();
      }
    }
  }

  private void keep(long event) {
    int words = savers.kinds.usedBytesOf(event) / Long.BYTES;
    long at = journal.claim(words + 1);
    journal.set(at, words);
    for (int i = 0; i < words; i++) {
      journal.set(at + 1 + i, RawMemory.getLong(event + (long) Long.BYTES * i));
    }
    eventsInPeriod++;
  }

  private void beginPeriod(Lp<?> lp, long historyPosition) {
    dropCommittedPeriods(lp);
    long start = journal.head();
    long firstReference = journal.referenceHead();
    try {
      journal.claim(COPY);
      journal.addReference(Lps.statistics(lp));
      savers.wholeCopy.save(lp, journal);
    } catch (RuntimeException | Error e) {
      journal.truncate(start, firstReference);
      throw e;
    }
    journal.set(start + NEXT, NONE);
    journal.set(start + FIRST_REFERENCE, firstReference);
    journal.set(start + HISTORY_POSITION, historyPosition);
    journal.set(start + RANDOM, Streams.position(lp));
    journal.set(start + SENDS, Lps.sends(lp));
    journal.set(start + FIRST_EVENT, journal.head());
    if (period != NONE) {
      journal.set(period + NEXT, start);
    }
    period = start;
    copied = null;
    eventsInPeriod = 0;
    tune(journal.head() - start, journal.referenceHead() - firstReference);
  }

  /** A period is done with once the worker's history has let go of all before the next period. */
  private void dropCommittedPeriods(Lp<?> lp) {
    History history = savers.history;
    if (!history.holds(Lps.lastEntry(lp))) {
      clear();
    }
    while (period != NONE && journal.tail() != period) {
      long next = journal.get(journal.tail() + NEXT);
      if (history.holds(journal.get(next + HISTORY_POSITION))) {
        return;
      }
      journal.freeReferencesBefore(journal.get(next + FIRST_REFERENCE));
      journal.freeBefore(next);
    }
  }

  /**
   * Copying costs less with a longer interval and coasting more, and their sum is least where they
   * are equal. The events kept never take much more room than the copy.
   */
  private void tune(long words, long references) {
    long longest = Math.min(1 << 20, Math.max(LONG_INTERVAL, (words + references) / 8));
    copyWork = copyWork / 2 + words + REFERENCE_WORK * references + EVENT_WORK;
    int next = coastWork > copyWork ? interval * 3 / 4 : interval + interval / 2 + 1;
    interval = (int) Math.max(1, Math.min(longest, next));
    coastWork /= 2;
  }

  @Override
  public void undo(Lp<?> lp, long entry, History history, boolean completed) {
    forget(entry, history);
    unsettled = true;
  }

  /** Takes the entry's event, and any period begun after it, out of the journal. */
  final void forget(long entry, History history) {
    long at = History.state(entry);
    period = history.journal.get(at);
    long next = journal.get(period + NEXT);
    journal.truncate(
        history.journal.get(at + 1),
        next == NONE ? journal.referenceHead() : journal.get(next + FIRST_REFERENCE));
    journal.set(period + NEXT, NONE);
    copied = next == NONE ? copied : null;
    eventsInPeriod = (int) history.journal.get(at + 2);
  }

  @Override
  public final void settle(Lp<?> lp) {
    if (!unsettled) {
      return;
    }
    unsettled = false;
    double time = Lps.time(lp);
    long random = Streams.position(lp);
    long sends = Lps.sends(lp);
    savers.wholeCopy.restore(lp, journal, period + COPY);
    Streams.moveTo(lp, journal.get(period + RANDOM));
    Lps.setSends(lp, journal.get(period + SENDS));
    Lps.setStatistics(
        lp, (LooseStatistics) journal.reference(journal.get(period + FIRST_REFERENCE)));
    for (long at = journal.get(period + FIRST_EVENT); at < journal.head(); ) {
      int bytes = (int) journal.get(at) * Long.BYTES;
      long event = savers.scratch.ofAtLeast(bytes);
      at = journal.getBytes(at + 1, null, event, bytes);
      replay(lp, event);
      coastWork += EVENT_WORK;
    }
    if (Streams.position(lp) != random || Lps.sends(lp) != sends) {
      throw diverged(lp, time, null);
    }
    Lps.setTime(lp, time);
  }

  private void replay(Lp<?> lp, long event) {
    try {
      savers.invoker.rerun(lp, event, CurrentEvent.Pass.REPLAY);
    } catch (RuntimeException | AssertionError e) {
      throw diverged(lp, Event.time(event), e);
    }
  }

  private static Fatal diverged(Lp<?> lp, double time, @Nullable Throwable cause) {
    return new Fatal(
        new Failure(
            "%s did something else when its events up to time %s ran again. It depends on something"
                    .formatted(Lps.describe(lp), time)
                + " outside its state; gtw check finds what",
            cause));
  }

  @Override
  public final void forgetPast() {
    eventsInPeriod = Integer.MAX_VALUE;
  }

  /** What was made since the copy is made anew by coasting, so only what is in it matters. */
  @Override
  public final void handOver(Runnable action) {
    if (period != NONE && savers.wholeCopy.reaches(action, this::isCopied)) {
      forgetPast();
    }
  }

  private boolean isCopied(Object object) {
    if (copied == null) {
      copied = Collections.newSetFromMap(new IdentityHashMap<>());
      for (long at = journal.get(period + FIRST_REFERENCE); at < journal.referenceHead(); at++) {
        copied.add(journal.reference(at));
      }
    }
    return copied.contains(object);
  }

  private void clear() {
    copied = null;
    period = NONE;
    journal.freeBefore(journal.head());
    journal.freeReferencesBefore(journal.referenceHead());
  }

  @Override
  public final void release() {
    clear();
    journal.shrink();
  }
}
