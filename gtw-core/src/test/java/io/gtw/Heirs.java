package io.gtw;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Random;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;

/** A modeller's own subclasses of the JDK's classes. Some count the calls that they get. */
@SuppressWarnings({"serial", "JavaUtilDate"})
final class Heirs implements IntFunction<String> {
  static final class Ring extends AbstractList<Integer> {
    private int[] items = {};

    @Override
    public Integer get(int index) {
      return items[index];
    }

    @Override
    public Integer set(int index, Integer item) {
      int old = items[index];
      items[index] = item;
      return old;
    }

    @Override
    public void add(int index, Integer item) {
      items = Arrays.copyOf(items, items.length + 1);
      items[index] = item;
      modCount++;
    }

    @Override
    public int size() {
      return items.length;
    }
  }

  static final class Counted extends ArrayList<Integer> {
    @Override
    public String toString() {
      return modCount + super.toString();
    }
  }

  static final class Podium extends TreeSet<Integer> {
    Podium() {
      super(Comparator.naturalOrder());
    }
  }

  static final class Diary extends GregorianCalendar {
    Diary() {
      super(TimeZone.getTimeZone("America/Lima"), Locale.US);
    }
  }

  static final class Dial extends Clock {
    long millis;

    @Override
    public ZoneId getZone() {
      return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
      return this;
    }

    @Override
    public Instant instant() {
      return Instant.ofEpochMilli(millis);
    }
  }

  static final class Shortage extends Exception {
    private final int missing;

    Shortage(int missing, Throwable cause) {
      super("short", cause);
      this.missing = missing;
    }

    @Override
    public String getMessage() {
      return super.getMessage() + " of " + missing;
    }
  }

  private static final class Guests extends HashSet<List<Integer>> {
    int questions;

    @Override
    public boolean contains(Object guest) {
      questions++;
      return super.contains(guest);
    }
  }

  private static final class Score extends AbstractMap.SimpleEntry<String, Integer> {
    Score() {
      super("score", 0);
    }
  }

  private static final class Deadline extends Date {
    int moves;

    Deadline() {
      super(0);
    }
  }

  private static final class Die extends Random {
    Die() {
      super(6);
    }
  }

  private static final class Till extends AtomicLong {}

  private static final class Meter extends LongAdder {}

  private static final class Settings extends Properties {}

  private static final class Agenda extends PriorityQueue<Integer> {}

  private final Guests guests = new Guests();
  private final Score score = new Score();
  private final Deadline deadline = new Deadline();
  private final Die die = new Die();
  private final Till till = new Till();
  private final Meter meter = new Meter();
  private final Settings settings = new Settings();
  private final Agenda agenda = new Agenda();

  @Override
  public String apply(int n) {
    guests.add(List.of(n % 7));
    score.setValue(score.getValue() + n);
    deadline.setTime(deadline.getTime() + n + deadline.moves++);
    meter.add(till.addAndGet(die.nextInt(6)));
    settings.setProperty("k" + n % 3, "" + n);
    agenda.add(n);
    return List.of(guests.contains(List.of(n % 9)), guests.questions, score, deadline.getTime())
        + " "
        + List.of(till, meter, settings, n % 2 == 0 ? agenda.remove() : -1);
  }
}
