package io.gtw.submodel;

import io.gtw.RandomStream;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;

/**
 * A carrier that knows a job's departure when the job joins the queue, and so sends it at once. A
 * service takes a least time and a random extra.
 */
public final class TimedCarrier extends Carrier {
  private final double least;
  private final ToDoubleFunction<RandomStream> extra;
  private final PriorityQueue<Double> busyUntil = new PriorityQueue<>();

  /**
   * The coming service times, in a ring: one for each server, or none without appointments. Any
   * later job starts only after one of these has left, so their least bounds every departure.
   */
  private final double[] coming;

  private int next;

  TimedCarrier(
      Depot<?> depot,
      int servers,
      double least,
      ToDoubleFunction<RandomStream> extra,
      Route route,
      boolean appointments) {
    super(depot, servers, route);
    require(least >= 0, "the least service time must be 0 or more", least);
    require(!appointments || servers != UNLIMITED, "appointments need finite servers", "UNLIMITED");
    this.least = least;
    this.extra = extra;
    coming = new double[appointments ? servers : 0];
  }

  @Override
  public void ship(Object contents) {
    ship(contents, route);
  }

  /**
   * Queues a message for a route chosen now, and gives the time at which it will arrive. If the
   * depot makes appointments with an LP on that route, the carrier's own must lead there too.
   */
  public double ship(Object contents, Route chosen) {
    double departure = nextStart() + nextService();
    if (servers != UNLIMITED) {
      if (busyUntil.size() == servers) {
        busyUntil.remove();
      }
      busyUntil.add(departure);
    }
    depot.deliver(chosen.mailboxes(chosen.draw(depot.stream())), departure, contents);
    return departure;
  }

  private double nextStart() {
    return busyUntil.size() < servers ? depot.time() : Math.max(depot.time(), busyUntil.element());
  }

  private double nextService() {
    if (coming.length == 0) {
      return drawService();
    }
    double service = coming[next];
    coming[next] = drawService();
    next = (next + 1) % coming.length;
    return service;
  }

  private double drawService() {
    double drawn = extra.applyAsDouble(depot.stream());
    require(drawn >= 0, "the extra service time must be 0 or more", drawn);
    return least + drawn;
  }

  @Override
  void open() {
    for (int i = 0; i < coming.length; i++) {
      coming[i] = drawService();
    }
  }

  @Override
  boolean makesAppointments() {
    return coming.length > 0;
  }

  @Override
  double earliestArrivalAt(int lp) {
    if (route.branchesTo(lp).isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double shortest = coming.length == 0 ? least : coming[0];
    for (double service : coming) {
      shortest = Math.min(shortest, service);
    }
    return nextStart() + shortest;
  }
}
