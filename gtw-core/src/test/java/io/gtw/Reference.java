package io.gtw;

import io.gtw.internal.random.RandomState;
import io.gtw.internal.random.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A plain sequential simulator, written from the manual. Of the engine it uses only the random
 * generator.
 */
final class Reference implements World {
  private static final int URGENT = Integer.MIN_VALUE;

  /** A message from a sender, or a deed of the kernel. */
  private record Event(
      double time, int depth, int priority, int sender, long count, int to, Object what) {}

  private static final Comparator<Event> ORDER =
      Comparator.comparingDouble(Event::time)
          .thenComparingInt(Event::depth)
          .thenComparingInt(Event::priority)
          .thenComparing(Event::sender, Integer::compareUnsigned)
          .thenComparingLong(Event::count);

  final List<String> lines = new ArrayList<>();
  final Map<String, Object> results = new TreeMap<>();
  long committed;
  long packets;
  StopReason reason;
  double lastTime;
  String failure;

  private final Script script;
  private final TreeSet<Event> pending = new TreeSet<>(ORDER);
  private final List<Event> scheduled = new ArrayList<>();
  private final Map<Integer, Actor> actors = new HashMap<>();
  private final Map<Integer, RandomStream> streams = new HashMap<>();
  private final Map<Integer, Long> counts = new HashMap<>();
  private final Map<Integer, Set<Integer>> members = new HashMap<>();
  private final Map<Integer, Double> promised = new HashMap<>();
  private final Map<Integer, Event> alarms = new HashMap<>();
  private final Map<Integer, Set<Integer>> joined = new HashMap<>();
  private boolean dying;
  private int self;
  private double now;
  private int depth = -1;
  private double stopTime = Double.POSITIVE_INFINITY;
  private int stopDepth;

  Reference(Script script) {
    this.script = script;
    long count = 0;
    for (Script.Injection each : script.injections) {
      pending.add(
          new Event(each.time(), 0, 0, Integer.MIN_VALUE + 1, count++, each.to(), each.note()));
    }
    try {
      for (int id = 0; id < script.lps; id++) {
        start(id, Actors.make(script, id, -1));
      }
      run();
    } catch (IllegalStateException e) {
      failure = e.getMessage();
    }
    now = lastTime;
    List.copyOf(actors.keySet()).forEach(this::finish);
  }

  private void finish(int id) {
    self = id;
    Actor actor = actors.remove(id);
    packets += actor.packets();
    results.put("LP " + id, script.finish(actor, this));
  }

  /** A deletion takes effect when the handler has returned. */
  private void finishIfDying() {
    if (dying) {
      dying = false;
      for (int group : joined.getOrDefault(self, Set.of()).toArray(Integer[]::new)) {
        setMember(group, false);
      }
      finish(self);
    }
  }

  private void run() {
    while (!pending.isEmpty() && pending.first().time() < script.end) {
      if (isAfterStop(pending.first().time(), pending.first().depth())) {
        break;
      }
      Event event = pending.pollFirst();
      self = event.to();
      now = event.time();
      depth = event.depth();
      if (event.what() instanceof Runnable deed) {
        deed.run();
      } else if (actors.containsKey(self)) {
        committed++;
        lastTime = now;
        script.handle(actors.get(self), this, (Script.Note) event.what());
        finishIfDying();
      }
    }
    if (stopTime < script.end) {
      reason = StopReason.REQUESTED;
      lastTime = stopTime;
    } else {
      reason = pending.isEmpty() ? StopReason.NO_EVENTS : StopReason.END_TIME;
      lastTime = pending.isEmpty() ? lastTime : script.end;
    }
  }

  private boolean isAfterStop(double time, int atDepth) {
    return time > stopTime || (time == stopTime && atDepth > stopDepth);
  }

  private double soonest() {
    return now + script.lookaheadOf(self);
  }

  private void start(int id, Actor actor) {
    RandomState state = Streams.standalone(0);
    Streams.seed(state, script.seed, id);
    streams.put(id, new RandomStream(state));
    actors.put(id, actor);
    self = id;
    script.start(actor, this);
    finishIfDying();
  }

  private Event add(int to, double time, int priority, Object what) {
    long count = counts.merge(self, 1L, Long::sum) - 1;
    Event event = new Event(time, time > now ? 0 : depth + 1, priority, self, count, to, what);
    pending.add(event);
    return event;
  }

  private void kernel(int to, double time, int priority, Runnable deed) {
    add(to, time, priority, deed);
  }

  private static int priorityOf(Object message) {
    return message instanceof Prioritised ranked ? ranked.priority() : 0;
  }

  @Override
  public int self() {
    return self;
  }

  @Override
  public double time() {
    return now;
  }

  @Override
  public RandomStream stream() {
    return streams.get(self);
  }

  @Override
  public void post(int to, double delay, Object message) {
    add(to, now + delay, priorityOf(message), message);
  }

  @Override
  public EventHandle postRetractable(int to, double delay, Object message) {
    scheduled.add(add(to, now + delay, priorityOf(message), message));
    return new EventHandle(to, now + delay, 0, scheduled.size() - 1);
  }

  @Override
  public void withdraw(EventHandle handle) {
    Event event = scheduled.get((int) handle.serial());
    if (event.to() == self) {
      pending.remove(event);
    } else {
      double time = now + script.lookahead(self, event.to());
      time =
          script.isLink(self, event.to()) ? Math.max(time, promised.getOrDefault(self, 0.0)) : time;
      boolean lateByRounding =
          event.time() < time && event.time() >= time * (1 - 0x1p-44) && event.time() >= now;
      time = lateByRounding ? event.time() : time;
      kernel(event.to(), Math.min(time, Double.MAX_VALUE), URGENT, () -> pending.remove(event));
    }
  }

  @Override
  public void setMember(int group, boolean member) {
    Set<Integer> set = members.computeIfAbsent(group, key -> new TreeSet<>());
    int id = self;
    Set<Integer> own = joined.computeIfAbsent(id, key -> new TreeSet<>());
    if (member) {
      own.add(group);
    } else {
      own.remove(group);
    }
    kernel(-257 - group, soonest(), 0, member ? () -> set.add(id) : () -> set.remove(id));
  }

  @Override
  public void cast(int group, double delay, Object message) {
    Set<Integer> set = members.computeIfAbsent(group, key -> new TreeSet<>());
    double time = Math.max(now + delay, soonest() + script.leastLookahead());
    kernel(
        -257 - group,
        soonest(),
        0,
        () -> set.forEach(to -> add(to, time, priorityOf(message), message)));
  }

  @Override
  public void spawn(double delay, Actor child) {
    long serial = ((long) self << 48 | counts.getOrDefault(self, 0L)) ^ Long.MIN_VALUE;
    int registrar = (int) (Streams.mix(serial) >>> 1) & 255;
    kernel(
        -1 - registrar,
        now + delay,
        0,
        () -> {
          int id = (int) ((1 << 30) + 256 * counts.getOrDefault(self, 0L) + registrar);
          kernel(id, now, URGENT, () -> start(id, child));
        });
  }

  @Override
  public void die() {
    dying = true;
  }

  @Override
  public void write(String line) {
    lines.add(line.hashCode() % 2 == 0 ? line : line + actors.get(self).takeBatch());
  }

  @Override
  public void stop() {
    int lastDepth = soonest() > now ? -1 : depth;
    if (!isAfterStop(soonest(), lastDepth)) {
      stopTime = soonest();
      stopDepth = lastDepth;
    }
  }

  @Override
  public void pledge(int to, double time) {
    promised.put(self, time);
  }

  @Override
  public void choose(Policy policy) {}

  @Override
  public void setAlarm(double delay, Object message) {
    if (isAlarmSet()) {
      pending.remove(alarms.get(self));
    }
    if (message != null) {
      alarms.put(self, add(self, now + delay, 0, message));
    }
  }

  @Override
  public boolean isAlarmSet() {
    return alarms.containsKey(self) && pending.contains(alarms.get(self));
  }
}
