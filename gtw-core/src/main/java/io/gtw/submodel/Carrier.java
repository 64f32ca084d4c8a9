package io.gtw.submodel;

/**
 * A first-come-first-served queue whose jobs, once served, arrive at remote mailboxes. Its service
 * times are what lets other LPs run ahead of its own. A {@link Depot} makes and owns it.
 */
public abstract sealed class Carrier permits TimedCarrier, UniformisedCarrier {
  /** As a window carrier's number of servers: nothing ever waits. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** Appointments take time in proportion to the servers. */
  static final int MOST_SERVERS = 65_536;

  final Depot<?> depot;
  final int servers;
  final Route route;

  Carrier(Depot<?> depot, int servers, Route route) {
    this.depot = depot;
    this.servers = servers;
    this.route = route;
    require(servers >= 1, "a carrier needs 1 server or more", servers);
    require(
        servers <= MOST_SERVERS || servers == UNLIMITED,
        "a carrier may have up to " + MOST_SERVERS + " servers",
        servers);
  }

  /** Queues a message for the carrier's route. It must not be changed afterwards. */
  public abstract void ship(Object contents);

  /** Samples ahead. Called once, as soon as the LP has its random stream. */
  abstract void open();

  abstract boolean makesAppointments();

  /** The earliest arrival at an LP of anything not yet sent, whatever is shipped from now on. */
  abstract double earliestArrivalAt(int lp);

  static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }
}
