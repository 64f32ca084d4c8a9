package io.gtw.internal.kernel;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Ids;
import io.gtw.internal.base.Lookahead;
import io.gtw.internal.base.Misuse;
import io.gtw.internal.base.Protocol;
import io.gtw.internal.base.Rounding;
import io.gtw.internal.commit.ClockResolution;
import io.gtw.internal.commit.Effect;
import io.gtw.internal.commit.Effects;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.policy.SyncPolicy;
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
    return joined(lp).lpCount();
  }

  public static RandomState random(Lp<?> lp) {
    joined(lp);
    return lp;
  }

  public static void send(Lp<?> lp, int to, double delay, Object message) {
    Sender sender = running(lp).sender();
    double time = lp.time + delay;
    if (time > lp.time && time < Instant.NEVER && delay >= sender.ampleDelay) {
      sender.send(lp, sender.ownerOf(lp, to), to, time, Instant.STEP, message, 0);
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
    int owner = context.sender().ownerOf(lp, to);
    if (time < lp.time + context.sender().ampleDelay) {
      context.promises().require(to, time);
    }
    return post(lp, owner, to, time, message, flags);
  }

  public static void promise(Lp<?> lp, int to, double time) {
    running(lp).promises().promise(to, time);
  }

  /** Takes effect in a mixed run, for an LP that can be saved. */
  public static void setPolicy(Lp<?> lp, SyncPolicy policy) {
    Context context = running(lp);
    CurrentEvent current = context.current();
    if (!current.isLive()) {
      return;
    }
    Map<Integer, SyncPolicy> chosen = context.population().chosenPolicies;
    SyncPolicy chosenBefore = chosen.put(lp.id, policy);
    current.onUndo(() -> chosen.compute(lp.id, (id, undone) -> chosenBefore));
    if (context.settings().protocol() == Protocol.MIXED && !context.savers().isNeverSaved(lp)) {
      SyncPolicy before = lp.policy;
      current.onUndo(() -> lp.policy = before);
      Lps.setPolicy(lp, policy);
      context.counts().choices++;
    }
  }

  /** Whether an event comes after the running one; outside a handler, whether it has yet to run. */
  public static boolean isAhead(Lp<?> lp, EventKey key) {
    Context context = joined(lp);
    if (isRunning(lp, context.current())) {
      return key.compareTo(context.current().key()) > 0;
    }
    EventKey deletion = context.population().deletion;
    return deletion != null
        ? key.compareTo(deletion) > 0
        : !context.horizon().end.isAfter(key.time(), key.step());
  }

  /** An LP's own event is withdrawn at once, and another's by a message. */
  public static void retract(Lp<?> lp, EventKey key) {
    Context context = running(lp);
    if (key.target() != lp.id) {
      int owner = context.sender().ownerOf(lp, key.target());
      // Where it cannot arrive at all, it takes a place in the sender's count all the same.
      double time = Math.min(context.promises().arrivalOfRetraction(key), Double.MAX_VALUE);
      post(lp, owner, key.target(), time, Service.Retract.of(key), Event.SERVICE);
    } else if (context.current().isLive()) {
      context.retractions().retract(key);
    }
  }

  public static void join(Lp<?> lp, int group) {
    changeMembership(lp, group, true);
  }

  public static void leave(Lp<?> lp, int group) {
    changeMembership(lp, group, false);
  }

  static void leaveAll(Lp<?> lp) {
    running(lp).population().memberships.of(lp.id).forEach(group -> leave(lp, group));
  }

  private static void changeMembership(Lp<?> lp, int group, boolean joins) {
    serve(lp, groupId(group), soonest(lp), new Service.Membership(lp.id, joins));
    Context context = running(lp);
    context.population().memberships.note(group, joins, context.current());
  }

  public static void multicast(Lp<?> lp, int group, double delay, Object message) {
    running(lp).sender().validate(message);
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
        context.current().isLive() ? context.population().created.add(lp, child, time, context) : 0;
    int registrar =
        (int) (Streams.mix(Event.serialOf(lp.id, lp.sends)) >>> 1) & (Ids.REGISTRARS - 1);
    serve(lp, Ids.ofRegistrar(registrar), time, new Service.Create(ticket));
  }

  public static void delete(Lp<?> lp) {
    Context context = running(lp);
    if (context.current().isLive()) {
      context.directory().delete(lp, context.current(), context.effects());
      context.current().deleted = true;
    }
  }

  public static void output(Lp<?> lp, String channel, String line) {
    Objects.requireNonNull(channel, "the channel is null");
    Objects.requireNonNull(line, "the line is null");
    Context context = running(lp);
    if (context.current().isLive()) {
      context.effects().add(new Effect.Line(context.current().key(), channel, line));
    }
  }

  public static void onCommit(Lp<?> lp, Runnable action) {
    Objects.requireNonNull(action, "the action is null");
    Context context = running(lp);
    if (context.current().isLive()) {
      lp.saver.handOver(action);
      Effects effects = context.effects();
      effects.add(
          new Effect.Action(
              context.current().key(), lp.getClass(), action, effects.sizes.bytesOf(action)));
    }
  }

  public static void requestStop(Lp<?> lp) {
    Context context = running(lp);
    if (context.current().isLive()) {
      context.horizon().requestStop(context.current(), soonest(lp));
    }
  }

  public static void remember(Lp<?> lp, long value) {
    CurrentEvent current = running(lp).current();
    if (current.isLive() && current.speculative) {
      current.trail.remember(value);
    }
  }

  public static long recall(Lp<?> lp) {
    CurrentEvent current = running(lp).current();
    if (current.pass != CurrentEvent.Pass.UNDO) {
      throw new Misuse("recall() works only in undo()");
    }
    return current.trail.recall();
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
    return running(lp).settings().lookahead();
  }

  private static void requireDelay(Lp<?> lp, String deed, double delay, double least, String rule) {
    if (lp.time + Math.max(0, delay) < Rounding.earliest(lp.time, least)) {
      throw new Misuse(
          "it %s with the delay %s, but that takes %s: %s".formatted(deed, delay, rule, least));
    }
  }

  /** Sends one of the kernel's own messages to one of its own LPs. */
  private static void serve(Lp<?> lp, int to, double time, Service message) {
    int owner = running(lp).placement().ownerOf(to);
    post(lp, owner, to, time, message, Event.SERVICE);
  }

  /** Sends at a time that is not in the past, and gives the rank. */
  static long post(Lp<?> lp, int owner, int to, double time, Object message, int flags) {
    Context context = running(lp);
    if (time == Instant.NEVER) {
      context.sender().validate(message);
      return 0;
    }
    int step = time > lp.time ? Instant.STEP : nextStep(context);
    return context.sender().send(lp, owner, to, time, step, message, flags);
  }

  private static int nextStep(Context context) {
    int depth = context.current().step() / Instant.STEP;
    int limit = context.settings().zeroDelayLimit();
    if (depth > limit - TRACED_STEPS && context.current().isLive()) {
      EventKey key = context.current().key();
      context.effects().add(Effect.inOrder(key, collector -> collector.trace(key)));
    }
    if (depth > limit) {
      throw new Misuse.ZeroDelayLoop(limit);
    }
    return context.current().step() + Instant.STEP;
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
    if (delay >= ClockResolution.LEAST_MEANT && context.current().isLive()) {
      EventKey key = context.current().key();
      context
          .effects()
          .add(Effect.inOrder(key, collector -> collector.resolution.lose(delay, key)));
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

  private static boolean isRunning(Lp<?> lp, CurrentEvent current) {
    return current.thread == Thread.currentThread() && current.lp == lp.id;
  }

  private static Context running(Lp<?> lp) {
    Context context = joined(lp);
    if (!isRunning(lp, context.current())) {
      throw new Misuse(Lps.describe(lp) + " may act only within its own start() or handle()");
    }
    return context;
  }
}
