package io.gtw.internal.policy;

import io.gtw.internal.base.Counts;
import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.EventKey;
import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.mail.CancelQueue;
import io.gtw.internal.memory.Event;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lazy cancellation. The sends of an undone event stand until it has run again: one that it makes
 * anew, to the byte, is kept, and the rest are cancelled then.
 *
 * <p>The undone event holds GVT back, so its sends' buffers are not freed meanwhile; and what is
 * compared in them never changes once it is published.
 */
public final class LazyCancellation {
  private record Send(int owner, long event) {}

  private final CurrentEvent current;
  private final CancelQueue cancels;
  private final Counts counts;
  private final Map<Long, List<Send>> byCause = new LinkedHashMap<>();
  private List<Send> underReview = List.of();

  public LazyCancellation(CurrentEvent current, CancelQueue cancels, Counts counts) {
    this.current = current;
    this.cancels = cancels;
    this.counts = counts;
  }

  public boolean isEmpty() {
    return byCause.isEmpty();
  }

  /** Leaves a send of an undone event standing, if it is a plain one. */
  public boolean keep(long cause, int owner, long event) {
    if (Event.is(cause, Event.RETRACTABLE | Event.SERVICE)
        || Event.is(event, Event.RETRACTABLE | Event.SERVICE)) {
      return false;
    }
    Event.mark(cause, Event.DOUBTFUL);
    byCause.computeIfAbsent(cause, key -> new ArrayList<>()).add(new Send(owner, event));
    return true;
  }

  /** Called before a doubtful event runs again, or when it never will. */
  public void beginReview(long cause) {
    Event.unmark(cause, Event.DOUBTFUL);
    List<Send> sends = byCause.remove(cause);
    underReview = sends == null ? List.of() : sends;
  }

  public boolean isReviewing() {
    return !underReview.isEmpty();
  }

  /** Lets a standing send do for a new one, if there is an equal one. Says whether there was. */
  public boolean reuse(int owner, long draft, long end) {
    if (current.speculative) {
      current.trail.reserveSend();
    }
    long standing = claim(draft, end);
    if (standing != 0 && current.speculative) {
      current.trail.sent(owner, standing);
    }
    return standing != 0;
  }

  /** The sends stand in reverse order, and only the one with the same send count can be equal. */
  private long claim(long fresh, long end) {
    while (isReviewing()) {
      Send next = underReview.get(underReview.size() - 1);
      if (Event.serial(next.event()) > Event.serial(fresh)) {
        return 0;
      }
      underReview.remove(underReview.size() - 1);
      if (isSame(next.event(), fresh, end)) {
        counts.lazyHits++;
        return next.event();
      }
      cancels.cancel(next.owner(), next.event(), current.now, current.step());
    }
    return 0;
  }

  /** Cancels the sends that the event has not made again. */
  public void endReview(double causeTime, int causeStep) {
    for (Send send : underReview) {
      cancels.cancel(send.owner(), send.event(), causeTime, causeStep);
    }
    underReview = List.of();
  }

  public void cancelSendsOf(long cause) {
    List<Send> interrupted = underReview;
    beginReview(cause);
    endReview(Event.time(cause), Event.step(cause));
    underReview = interrupted;
  }

  /** Cancels every standing send. Says whether there was one. */
  public boolean cancelAll() {
    long[] causes = byCause.keySet().stream().mapToLong(Long::longValue).toArray();
    for (long cause : causes) {
      cancelSendsOf(cause);
    }
    return causes.length > 0;
  }

  private static boolean isSame(long standing, long fresh, long end) {
    boolean same =
        EventKey.of(standing).equals(EventKey.of(fresh))
            && Event.kind(standing) == Event.kind(fresh)
            && Event.sizeClass(standing) == Event.sizeClass(fresh)
            && !Event.is(fresh, Event.RETRACTABLE | Event.SERVICE);
    for (long at = Event.body(fresh); same && at < end; at++) {
      same = RawMemory.getByte(at) == RawMemory.getByte(standing + at - fresh);
    }
    return same;
  }
}
