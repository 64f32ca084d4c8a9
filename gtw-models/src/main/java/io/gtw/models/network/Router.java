package io.gtw.models.network;

import io.gtw.Histogram;
import io.gtw.LogicalProcess;
import io.gtw.Results;
import io.gtw.Shared;
import io.gtw.Tally;
import java.util.List;

/**
 * A node, with a first-come, first-served buffer for each link that leaves it. A packet's departure
 * is known as it arrives, so a buffer is just the time at which it will be empty, and a hop is one
 * event.
 */
final class Router extends LogicalProcess<Router.Event> {
  /** What all routers read and none changes. */
  @Shared
  record Plan(Routes routes, Demand demand, Outages outages, int buffer) {}

  sealed interface Event {}

  record Packet(int destination, int hops, double sentAt) implements Event {}

  enum Cue implements Event {
    /** Time for this node's next packet. */
    SEND,
    /** A link has failed with one of this node's packets in its buffer or under way. */
    LOSE
  }

  /** In packets. Without it, rounding would drop one that arrives just as a place comes free. */
  private static final double ROUNDING = 1e-6;

  private final Plan plan;
  @Shared private final Link[] ports;
  private final double meanGap;

  /** By port: when it will have sent all that it holds, and its seconds of sending up to then. */
  private final double[] freeAt;

  private final double[] busy;

  private long sent;
  private long delivered;
  private long bufferFull;
  private long linkDown;
  private long noRoute;

  /** Packets put on links less packets taken off them. Over all routers, those in flight. */
  private long balance;

  private final Tally hops = new Tally("hops");
  private final Histogram latency = new Histogram("latency");

  Router(Plan plan, List<Link> ports, double rate) {
    this.plan = plan;
    this.ports = ports.toArray(Link[]::new);
    meanGap = 1 / rate;
    freeAt = new double[ports.size()];
    busy = new double[ports.size()];
  }

  @Override
  protected void start() {
    send(id(), random().exponential(meanGap), Cue.SEND);
  }

  @Override
  protected void handle(Event event) {
    if (event instanceof Packet packet) {
      balance--;
      route(packet.destination(), packet.hops(), packet.sentAt());
    } else if (event == Cue.SEND) {
      sent++;
      route(plan.demand().draw(id(), random()), 0, now());
      send(id(), random().exponential(meanGap), Cue.SEND);
    } else {
      balance--;
      linkDown++;
    }
  }

  private void route(int destination, int hopsSoFar, double sentAt) {
    if (destination == id()) {
      delivered++;
      hops.add(hopsSoFar);
      latency.add(now() - sentAt);
      return;
    }
    int port = plan.routes().port(id(), destination, now());
    if (port == Routes.NO_PORT) {
      noRoute++;
    } else {
      forward(ports[port], new Packet(destination, hopsSoFar + 1, sentAt));
    }
  }

  private void forward(Link link, Packet packet) {
    double now = now();
    double start = Math.max(now, freeAt[link.port()]);
    double failure = plan.outages().nextDown(link, now);
    if (failure == now) {
      linkDown++;
    } else if (start - now > (plan.buffer() + ROUNDING) * link.sendingTime()) {
      bufferFull++;
    } else {
      // A failure empties the buffer.
      double end = Math.min(start + link.sendingTime(), failure);
      busy[link.port()] += end - start;
      freeAt[link.port()] = end;
      balance++;
      double delay = start - now + link.latency();
      if (now + delay <= failure) {
        send(link.to(), delay, packet);
      } else {
        sendAt(id(), failure, Cue.LOSE);
      }
    }
  }

  @Override
  protected void finish(Results results) {
    results.add("sent", sent);
    results.add("delivered", delivered);
    results.add("dropped", bufferFull + linkDown + noRoute);
    results.add("droppedBufferFull", bufferFull);
    results.add("droppedLinkDown", linkDown);
    results.add("droppedNoRoute", noRoute);
    results.add("inFlight", balance);
    for (Link link : ports) {
      double stillToSend = Math.max(0, freeAt[link.port()] - now());
      Loads.report(results, link, (busy[link.port()] - stillToSend) / now());
    }
  }
}
