package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.random.RandomState;
import io.gtw.internal.random.Streams;
import java.util.Map;
import java.util.Objects;

/** What an LP may ask of the kernel, and the rules that each request must keep. */
public final class Services {
  /** This many steps before the zero-delay limit, the senders are noted for the message. */
  private static final int TRACED_STEPS = 64;

  private Services() {}

  public static int id(Lp<?> lp) {
    joined(lp);
    return lp.id;
  }

  public static int lpCount(Lp<?> lp) {
    return joined(lp).lpCount;
  }

  public static double now(Lp<?> lp) {
    return lp.time;
  }

  public static RandomState random(Lp<?> lp) {
    joined(lp);
    return lp;
  }

  public static void send(Lp<?> lp, int to, double delay, Object message) {
    Context context = running(lp);
    double time = lp.time + delay;
    if (time > lp.time && time < Instant.NEVER && delay >= context.sender.ampleDelay) {
      context.sender.send(lp, context.sender.ownerOf(lp, to), to, time, Instant.STEP, message, 0);
    } else {
      sendChecked(lp, to, timeAfter(lp, delay), message, 0);
    }
  }

  public static void sendAt(Lp<?> lp, int to, double time, Object message) {
    if (Rounding.isPast(time, lp.time)) {
      throw new Misuse(
          (Double.isNaN(time) ? "it sent at the time " : "it sent into the past, to time ") + time);
    }
    sendChecked(lp, to, time > lp.time ? time : lp.time, message, 0);
  }

  public static EventKey schedule(Lp<?> lp, int to, double delay, Object message) {
    double time = timeAfter(lp, delay);
    long serial = Event.serialOf(lp.id, lp.sends);
    return new EventKey(to, time, sendChecked(lp, to, time, message, Event.RETRACTABLE), serial);
  }

  private static long sendChecked(Lp<?> lp, int to, double time, Object message, int flags) {
    Context context = running(lp);
    int owner = context.sender.ownerOf(lp, to);
    if (time < lp.time + context.sender.ampleDelay) {
      context.worker.promises.require(lp, to, time);
    }
    return post(lp, owner, to, time, message, flags);
  }

  public static void promise(Lp<?> lp, int to, double time) {
    Context context = running(lp);
    context.worker.promises.promise(lp, to, time, context);
  }

  /** Takes effect in a mixed run, for an LP that can be saved. */
  public static void setConduct(Lp<?> lp, Conduct conduct) {
    Context context = running(lp);
    Worker worker = context.worker;
    if (!context.isLive()) {
      return;
    }
    Map<Integer, Conduct> chosen = worker.executive.chosenConducts;
    Conduct chosenBefore = chosen.put(lp.id, conduct);
    context.onUndo(() -> chosen.compute(lp.id, (id, undone) -> chosenBefore));
    if (worker.executive.settings.protocol() == Protocol.MIXED && !worker.savers.isNeverSaved(lp)) {
      Conduct before = lp.conduct;
      context.onUndo(() -> lp.conduct = before);
      lp.conduct = conduct.equals(Conduct.OPTIMISTIC) ? null : conduct;
      worker.counts.choices++;
    }
  }

  /** Whether an event comes after the running one; outside a handler, whether it has yet to run. */
  public static boolean isAhead(Lp<?> lp, EventKey key) {
    Context context = joined(lp);
    if (context.thread == Thread.currentThread() && context.running == lp.id) {
      return key.compareTo(context.key()) > 0;
    }
    Executive executive = context.worker.executive;
    EventKey deletion = executive.collector.departing;
    return deletion != null
        ? key.compareTo(deletion) > 0
        : !executive.end.isAfter(key.time(), key.step());
  }

  /** An LP's own event is withdrawn at once, and another's by a message. */
  public static void retract(Lp<?> lp, EventKey key) {
    Context context = running(lp);
    if (key.target() != lp.id) {
      int owner = context.sender.ownerOf(lp, key.target());
      // Where it cannot arrive at all, it takes a place in the sender's count all the same.
      double time =
          Math.min(context.worker.promises.arrivalOfRetraction(lp, key), Double.MAX_VALUE);
      post(lp, owner, key.target(), time, Service.Retract.of(key), Event.SERVICE);
    } else if (context.isLive()) {
      context.worker.retractions.retract(key, context);
    }
  }

  public static void join(Lp<?> lp, int group) {
    serve(lp, groupId(group), soonest(lp), new Service.Join(lp.id));
    noteMembership(lp, group, true);
  }

  public static void leave(Lp<?> lp, int group) {
    serve(lp, groupId(group), soonest(lp), new Service.Leave(lp.id));
    noteMembership(lp, group, false);
  }

  private static void noteMembership(Lp<?> lp, int group, boolean joins) {
    Context context = running(lp);
    context.worker.executive.memberships.note(lp.id, group, joins, context);
  }

  public static void multicast(Lp<?> lp, int group, double delay, Object message) {
    running(lp).sender.validate(message);
    Lookahead lookahead = lookahead(lp);
    double time = timeAfter(lp, delay);
    requireDelay(
        lp, "multicast", delay, lookahead.of(lp.id) + lookahead.least, "two hops of lookahead");
    double atGroup = soonest(lp);
    double arrival = Math.max(time, atGroup + lookahead.least);
    serve(lp, groupId(group), atGroup, new Service.Cast(arrival, message));
  }

  public static void create(Lp<?> lp, double delay, Lp<?> child) {
    Context context = running(lp);
    double time = timeAfter(lp, delay);
    requireDelay(lp, "created an LP", delay, lookahead(lp).of(lp.id), "its lookahead");
    long ticket =
        context.isLive() ? context.worker.executive.nursery.add(lp, child, time, context) : 0;
    int registrar =
        (int) (Streams.mix(Event.serialOf(lp.id, lp.sends)) >>> 1) & (Ids.REGISTRARS - 1);
    serve(lp, Ids.ofRegistrar(registrar), time, new Service.Create(ticket));
  }

  public static void delete(Lp<?> lp) {
    Context context = running(lp);
    if (context.isLive()) {
      context.worker.directory.delete(lp, context);
      context.noteDeletion();
    }
  }

  public static void output(Lp<?> lp, String channel, String line) {
    Objects.requireNonNull(channel, "the channel is null");
    Objects.requireNonNull(line, "the line is null");
    Context context = running(lp);
    if (context.isLive()) {
      context.worker.effects.add(new Effect.Line(context.key(), channel, line), context);
    }
  }

  public static void onCommit(Lp<?> lp, Runnable action) {
    Objects.requireNonNull(action, "the action is null");
    Context context = running(lp);
    if (context.isLive()) {
      lp.saver.handOver(action);
      Effects effects = context.worker.effects;
      effects.add(
          new Effect.Action(context.key(), lp, action, effects.weigher.bytesOf(action)), context);
    }
  }

  public static void requestStop(Lp<?> lp) {
    Context context = running(lp);
    if (context.isLive()) {
      context.worker.horizon.requestStop(context, soonest(lp));
    }
  }

  public static void remember(Lp<?> lp, long value) {
    Context context = running(lp);
    if (context.isLive() && context.speculative) {
      context.trail.remember(value);
    }
  }

  public static long recall(Lp<?> lp) {
    Context context = running(lp);
    if (context.pass != Context.Pass.UNDO) {
      throw new Misuse("recall() works only in undo()");
    }
    return context.trail.recall();
  }

  /** When a request of the running LP can take effect anywhere. */
  private static double soonest(Lp<?> lp) {
    double time = lp.time + lookahead(lp).of(lp.id);
    if (time == Instant.NEVER) {
      throw new Misuse("its lookahead is infinite, so it can use no group and request no stop");
    }
    return time;
  }

  private static Lookahead lookahead(Lp<?> lp) {
    return running(lp).worker.executive.settings.lookahead();
  }

  private static void requireDelay(Lp<?> lp, String deed, double delay, double least, String rule) {
    if (lp.time + Math.max(0, delay) < Rounding.earliest(lp.time, least)) {
      throw new Misuse(
          "it %s with the delay %s, but that takes %s: %s".formatted(deed, delay, rule, least));
    }
  }

  /** Sends one of the kernel's own messages to one of its own LPs. */
  private static void serve(Lp<?> lp, int to, double time, Service message) {
    int owner = running(lp).worker.executive.ownerOf(to);
    post(lp, owner, to, time, message, Event.SERVICE);
  }

  /** Sends at a time that is not in the past, and gives the rank. */
  static long post(Lp<?> lp, int owner, int to, double time, Object message, int flags) {
    Context context = running(lp);
    if (time == Instant.NEVER) {
      context.sender.validate(message);
      return 0;
    }
    int step = time > lp.time ? Instant.STEP : nextStep(context);
    return context.sender.send(lp, owner, to, time, step, message, flags);
  }

  private static int nextStep(Context context) {
    int depth = context.step() / Instant.STEP;
    int limit = context.zeroDelayLimit;
    if (depth > limit - TRACED_STEPS && context.isLive()) {
      context.worker.effects.add(new Effect.Trace(context.key()), context);
    }
    if (depth > limit) {
      throw new Misuse.ZeroDelayLoop(limit);
    }
    return context.step() + Instant.STEP;
  }

  /** A delay that is too small for the clock, or below 0 by rounding alone, counts as 0. */
  private static double timeAfter(Lp<?> lp, double delay) {
    double time = lp.time + delay;
    if (time > lp.time) {
      return time;
    }
    if (Rounding.isPast(time, lp.time)) {
      throw new Misuse("a delay must be 0 or more, not " + delay);
    }
    Context context = running(lp);
    if (delay >= Precision.LEAST_MEANT && context.isLive()) {
      context.worker.effects.add(new Effect.LostDelay(context.key(), delay), context);
    }
    return lp.time;
  }

  private static int groupId(int group) {
    if (group < 0 || group > Ids.MAX_GROUP) {
      throw new Misuse("a group must be from 0 to %s, not %s".formatted(Ids.MAX_GROUP, group));
    }
    return Ids.ofGroup(group);
  }

  private static Context joined(Lp<?> lp) {
    Context context = lp.context;
    if (context == null) {
      throw new Misuse(
          "an LP has no id, clock or random stream outside a run: use start(), not a constructor");
    }
    return context;
  }

  private static Context running(Lp<?> lp) {
    Context context = joined(lp);
    if (context.thread != Thread.currentThread() || context.running != lp.id) {
      throw new Misuse(Ids.describe(lp) + " may act only within its own start() or handle()");
    }
    return context;
  }
}
