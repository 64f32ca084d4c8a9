package io.gtw.internal.kernel;

import io.gtw.internal.kernel.Channels.Channel;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;

/**
 * Holds a worker's LPs to their lookahead and their promises, and turns the promises that can no
 * longer be undone into appointments with other workers.
 */
final class Promises {
  /** What the sender on one link has promised: so far, and for good. */
  private static final class Promise {
    double time;
    double committed;
  }

  private final Worker worker;
  private final Lookahead lookahead;
  private Channel[] outward;
  private final Int2ObjectHashMap<Promise> byLink = new Int2ObjectHashMap<>();
  private boolean changed;
  private double announcedAt;

  Promises(Worker worker) {
    this.worker = worker;
    lookahead = worker.executive.settings.lookahead();
    outward = worker.executive.channels.from(worker.id);
  }

  /** As early as the running LP may send; or at its victim's time, if that is the same on paper. */
  double arrivalOfRetraction(Lp<?> from, EventKey victim) {
    int link = lookahead.linkOf(from.id, victim.target());
    double amount = amountOf(from, link);
    double earliest = Math.max(from.time + amount, promised(link));
    boolean justInTime =
        victim.time() < earliest
            && !Rounding.isPast(victim.time(), earliest)
            && victim.time() >= Rounding.earliest(from.time, amount);
    return justInTime ? victim.time() : earliest;
  }

  private double amountOf(Lp<?> from, int link) {
    return link == Lookahead.NO_LINK ? lookahead.of(from.id) : lookahead.links.get(link).amount();
  }

  /** Throws if a send breaks the lookahead or a promise. */
  void require(Lp<?> from, int to, double time) {
    if (to == from.id || worker.context.pass != Context.Pass.LIVE) {
      return;
    }
    int link = lookahead.linkOf(from.id, to);
    double amount = amountOf(from, link);
    if (time < Rounding.earliest(from.time, amount)) {
      throw new Misuse(
          "it sent to LP %s with the delay %s, but its lookahead to that LP is %s"
              .formatted(to, time - from.time, amount));
    }
    if (time < Rounding.earliest(promised(link))) {
      throw new Misuse(
          "it sent to LP %s for time %s, but had promised it nothing before %s"
              .formatted(to, time, promised(link)));
    }
  }

  void promise(Lp<?> from, int to, double time, Context context) {
    int link = lookahead.linkOf(from.id, to);
    if (link == Lookahead.NO_LINK || Double.isNaN(time)) {
      throw new Misuse(
          Double.isNaN(time)
              ? "it promised the time NaN"
              : "it made a promise to LP " + to + ", but no lookahead is declared for that pair");
    }
    if (!context.isLive() || time <= promised(link)) {
      return;
    }
    Promise promise = byLink.computeIfAbsent(link, key -> new Promise());
    if (context.speculative) {
      double before = promise.time;
      context.onUndo(() -> promise.time = before);
      worker.effects.add(new Effect.Chore(context.key(), () -> commit(promise, time)), context);
    } else {
      commit(promise, time);
    }
    promise.time = time;
  }

  private void commit(Promise promise, double time) {
    promise.committed = Math.max(promise.committed, time);
    changed = true;
  }

  private double promised(int link) {
    Promise promise = link == Lookahead.NO_LINK ? null : byLink.get(link);
    return promise == null ? 0 : promise.time;
  }

  /** Called after the worker has published. */
  void announce() {
    double gvt = worker.gvt.value().time();
    if (byLink.isEmpty() || (!changed && gvt == announcedAt) || !worker.overflow.isEmpty()) {
      return;
    }
    if (worker.detours.hasDoubtfulSends()) {
      return;
    }
    changed = false;
    announcedAt = gvt;
    for (Channel channel : outward) {
      double earliest = worker.detours.earliestWithheld().time();
      for (int i = 0; i < channel.links.size(); i++) {
        int link = channel.links.getInt(i);
        Promise promise = byLink.get(link);
        double byLookahead = Rounding.earliest(gvt, lookahead.links.get(link).amount());
        double byPromise = promise == null ? 0 : Rounding.earliest(promise.committed);
        earliest = Math.min(earliest, Math.max(byLookahead, byPromise));
      }
      channel.appointment.raiseTo(earliest);
    }
  }

  /** Only at a cut, when each is final. */
  List<Image.Promise> all() {
    List<Image.Promise> all = new ArrayList<>();
    byLink.forEach(
        (number, promise) -> {
          Lookahead.Link link = lookahead.links.get(number);
          all.add(new Image.Promise(link.from(), link.to(), promise.time));
        });
    return all;
  }

  /** Forgets every promise, since its LP may have moved. */
  void rewire() {
    byLink.clear();
    outward = worker.executive.channels.from(worker.id);
  }

  void restore(Image.Promise made) {
    Promise promise = new Promise();
    promise.time = made.time();
    commit(promise, made.time());
    int link = lookahead.linkOf(made.from(), made.to());
    if (link != Lookahead.NO_LINK) {
      byLink.put(link, promise);
    }
  }

  /** In an intermission, after which GVT may be lower than it was. */
  void reset() {
    changed = true;
    for (Channel channel : outward) {
      channel.appointment.reset();
    }
  }
}
