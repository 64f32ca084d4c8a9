package io.gtw.bench.queues;

import static io.gtw.bench.queues.Nodes.NONE;
import static io.gtw.bench.queues.Nodes.left;
import static io.gtw.bench.queues.Nodes.right;

/**
 * Brown's calendar: a ring of days, which doubles and halves with the number of events. A day holds
 * a skew heap, since his sorted list takes quadratic time over simultaneous events.
 */
final class CalendarQueue implements PendingEvents {
  private static final int FEWEST_DAYS = 16;
  private static final int SAMPLED_EVENTS = 64;
  private static final double EVENTS_A_DAY = 1;

  private final Nodes nodes = new Nodes();
  private int[] days = new int[FEWEST_DAYS];
  private double daysPerTime = 1;
  private int size;

  /** Counted from time 0. No event lies before it. */
  private long today;

  @Override
  public void add(double time, long event) {
    enter(nodes.make(time, event));
    if (++size > days.length / 2) {
      resize(2 * days.length);
    }
  }

  @Override
  public double firstTime() {
    return nodes.time(findFirst());
  }

  @Override
  public long takeFirst() {
    long event = nodes.release(detachFirst());
    if (--size < days.length / 8 && days.length > FEWEST_DAYS) {
      resize(days.length / 2);
    }
    return event;
  }

  private long dayOf(int node) {
    return (long) (nodes.time(node) * daysPerTime);
  }

  private int placeOf(long day) {
    return (int) day & (days.length - 1);
  }

  private void enter(int node) {
    long day = dayOf(node);
    int place = placeOf(day);
    today = Math.min(today, day);
    days[place] = days[place] == NONE ? node : SkewHeap.meld(nodes, days[place], node);
  }

  /** Moves on to the first event's day. After an empty year, it goes there directly. */
  private int findFirst() {
    long soonest = Long.MAX_VALUE;
    for (int passed = 0; passed < days.length; passed++, today++) {
      int node = days[placeOf(today)];
      if (node != NONE) {
        long day = dayOf(node);
        if (day == today) {
          return node;
        }
        soonest = Math.min(soonest, day);
      }
    }
    today = soonest;
    return days[placeOf(today)];
  }

  private int detachFirst() {
    int first = days[placeOf(today)];
    days[placeOf(today)] = SkewHeap.withoutRoot(nodes, first);
    return first;
  }

  /** Fits the length of a day to the gaps between the earliest events. */
  private void resize(int length) {
    int[] all = new int[size];
    int sampled = Math.min(size, SAMPLED_EVENTS);
    for (int i = 0; i < sampled; i++) {
      findFirst();
      all[i] = detachFirst();
    }
    listRest(all, sampled);
    double span = sampled < 2 ? 0 : nodes.time(all[sampled - 1]) - nodes.time(all[0]);
    if (span > 0) {
      daysPerTime = Math.min(Double.MAX_VALUE, (sampled - 1) / span / EVENTS_A_DAY);
    }
    days = new int[length];
    today = Long.MAX_VALUE;
    for (int node : all) {
      nodes.point(left(node), NONE);
      nodes.point(right(node), NONE);
      enter(node);
    }
  }

  private void listRest(int[] all, int from) {
    int end = from;
    for (int root : days) {
      end = append(all, end, root);
    }
    for (int i = from; i < end; i++) {
      end = append(all, end, nodes.follow(left(all[i])));
      end = append(all, end, nodes.follow(right(all[i])));
    }
  }

  private static int append(int[] all, int end, int node) {
    if (node == NONE) {
      return end;
    }
    all[end] = node;
    return end + 1;
  }
}
