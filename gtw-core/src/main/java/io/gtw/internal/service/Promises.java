package io.gtw.internal.service;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.EventKey;
import io.gtw.internal.base.Lookahead;
import io.gtw.internal.base.Misuse;
import io.gtw.internal.base.Rounding;
import io.gtw.internal.commit.Effect;
import io.gtw.internal.commit.Effects;
import io.gtw.internal.gvt.Channels;
import io.gtw.internal.gvt.Channels.Channel;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;

/**
 * Holds a worker's LPs to their lookahead and their promises, and turns the promises that can no
 * longer be undone into appointments with other workers.
 */
public final class Promises {
  /** One LP will send another nothing before this time. */
  public record Promise(int from, int to, double time) {}

  /** What the sender on one link has promised: so far, and for good. */
  private static final class Standing {
    double time;
    double committed;
  }

  private final int me;
  private final CurrentEvent current;
  private final Channels channels;
  private final Effects effects;
  private final Lookahead lookahead;
  private Channel[] outward;
  private final Int2ObjectHashMap<Standing> byLink = new Int2ObjectHashMap<>();
  private boolean changed;
  private double announcedAt;

  public Promises(
      int me, CurrentEvent current, Lookahead lookahead, Channels channels, Effects effects) {
    this.me = me;
    this.current = current;
    this.lookahead = lookahead;
    this.channels = channels;
    this.effects = effects;
    outward = channels.from(me);
  }

  /** As early as the running LP may send; or at its victim's time, if that is the same on paper. */
  public double arrivalOfRetraction(EventKey victim) {
    int link = lookahead.linkOf(current.lp, victim.target());
    double amount = amountOf(link);
    double earliest = Math.max(current.now + amount, promised(link));
    boolean justInTime =
        victim.time() < earliest
            && !Rounding.isPast(victim.time(), earliest)
            && victim.time() >= Rounding.earliest(current.now, amount);
    return justInTime ? victim.time() : earliest;
  }

  private double amountOf(int link) {
    return link == Lookahead.NO_LINK
        ? lookahead.of(current.lp)
        : lookahead.links.get(link).amount();
  }

  /** Throws if a send breaks the lookahead or a promise. */
  public void require(int to, double time) {
    if (to == current.lp || current.pass != CurrentEvent.Pass.LIVE) {
      return;
    }
    int link = lookahead.linkOf(current.lp, to);
    double amount = amountOf(link);
    if (time < Rounding.earliest(current.now, amount)) {
      throw new Misuse(
          "it sent to LP %s with the delay %s, but its lookahead to that LP is %s"
              .formatted(to, time - current.now, amount));
    }
    if (time < Rounding.earliest(promised(link))) {
      throw new Misuse(
          "it sent to LP %s for time %s, but had promised it nothing before %s"
              .formatted(to, time, promised(link)));
    }
  }

  public void promise(int to, double time) {
    int link = lookahead.linkOf(current.lp, to);
    if (link == Lookahead.NO_LINK || Double.isNaN(time)) {
      throw new Misuse(
          Double.isNaN(time)
              ? "it promised the time NaN"
              : "it made a promise to LP " + to + ", but no lookahead is declared for that pair");
    }
    if (!current.isLive() || time <= promised(link)) {
      return;
    }
    Standing promise = byLink.computeIfAbsent(link, key -> new Standing());
    if (current.speculative) {
      double before = promise.time;
      current.onUndo(() -> promise.time = before);
      effects.add(Effect.onCommit(current.key(), () -> commit(promise, time)));
    } else {
      commit(promise, time);
    }
    promise.time = time;
  }

  private void commit(Standing promise, double time) {
    promise.committed = Math.max(promise.committed, time);
    changed = true;
  }

  private double promised(int link) {
    Standing promise = link == Lookahead.NO_LINK ? null : byLink.get(link);
    return promise == null ? 0 : promise.time;
  }

  /** Called once all that the worker has sent is published, but what is withheld from a time on. */
  public void announce(double gvt, double earliestWithheld) {
    if (byLink.isEmpty() || (!changed && gvt == announcedAt)) {
      return;
    }
    changed = false;
    announcedAt = gvt;
    for (Channel channel : outward) {
      double earliest = earliestWithheld;
      for (int i = 0; i < channel.links.size(); i++) {
        int link = channel.links.getInt(i);
        Standing promise = byLink.get(link);
        double byLookahead = Rounding.earliest(gvt, lookahead.links.get(link).amount());
        double byPromise = promise == null ? 0 : Rounding.earliest(promise.committed);
        earliest = Math.min(earliest, Math.max(byLookahead, byPromise));
      }
      channel.appointment.raiseTo(earliest);
    }
  }

  /** Only at a cut, when each is final. */
  public List<Promise> all() {
    List<Promise> all = new ArrayList<>();
    byLink.forEach(
        (number, promise) -> {
          Lookahead.Link link = lookahead.links.get(number);
          all.add(new Promise(link.from(), link.to(), promise.time));
        });
    return all;
  }

  /** Forgets every promise, since its LP may have moved. */
  public void rewire() {
    byLink.clear();
    outward = channels.from(me);
  }

  public void restore(Promise made) {
    Standing promise = new Standing();
    promise.time = made.time();
    commit(promise, made.time());
    int link = lookahead.linkOf(made.from(), made.to());
    if (link != Lookahead.NO_LINK) {
      byLink.put(link, promise);
    }
  }

  /** At a barrier, after which GVT may be lower than it was. */
  public void reset() {
    changed = true;
    for (Channel channel : outward) {
      channel.appointment.reset();
    }
  }
}
