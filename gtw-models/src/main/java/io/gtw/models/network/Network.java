package io.gtw.models.network;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Results;
import io.gtw.Simulation;
import io.gtw.models.internal.Remarks;
import io.gtw.models.internal.graph.GraphFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Packets over an operator's topology, along shortest paths. Times are in seconds. */
public final class Network implements Model {
  private static final double DEFAULT_EVENTS = 1e7;

  @Parameter(value = "The topology, in GraphML or GML", required = true)
  @Nullable Path topology;

  @Parameter("What a shortest path has least of")
  Routing routing = Routing.DELAY;

  @Parameter(
      value = "Packets that each node sends in a second, without --traffic",
      above = 0,
      max = 1e12)
  double rate = 1000;

  @Parameter("A CSV table of packets a second: the columns source, target and rate, or a matrix")
  @Nullable Path traffic;

  @Parameter(value = "Gbit/s of a link, each way", min = 1e-12, max = 1e6)
  double bandwidth = 1;

  @Parameter(value = "Bytes in a packet", min = 1)
  int packetBytes = 1000;

  @Parameter(
      value = "Packets that may wait for a link, each way, beside the one being sent",
      min = 0)
  int buffer = 1000;

  @Parameter("A CSV table of link failures: the columns source, target, down and up, in seconds")
  @Nullable Path failures;

  @Parameter(value = "Seconds from a failure or recovery until the routes change", min = 0)
  double rerouteDelay;

  @Parameter("List the load of every link among the results")
  boolean linkLoads;

  @Override
  public String description() {
    return "Packets over a real network's topology, with finite buffers and links that fail.";
  }

  @Override
  public Simulation build() {
    if (topology == null) {
      throw new InputException("name the network with --topology FILE.graphml");
    }
    List<Remarks> remarks = new ArrayList<>();
    double sendingTime = 8.0 * packetBytes / (bandwidth * 1e9);
    GraphFile file = GraphFile.read(topology, nodes -> Routes.checkSize(nodes, 1));
    var net = new Topology(file, sendingTime, about(topology, remarks));
    Outages outages = failures == null ? new Outages(net) : Outages.read(failures, net);
    Routes.checkSize(net.size(), outages.countSets());
    Demand demand =
        traffic == null
            ? new UniformDemand(net, rate)
            : new TrafficReader(net).read(traffic, about(traffic, remarks));
    var routes = new Routes(net, routing, outages, rerouteDelay);
    var forecast = new Forecast(net, routes, demand);
    if (forecast.eventsPerSecond() == 0) {
      throw new InputException(
          (traffic == null ? topology : traffic) + ": no node sends to another that it can reach");
    }

    var plan = new Router.Plan(routes, demand, outages, buffer);
    Simulation simulation =
        Simulation.of(net.size(), id -> new Router(plan, net.ports(id), demand.rate(id)))
            .links(forecast::declare)
            .lookahead(Double.POSITIVE_INFINITY)
            .endTime(DEFAULT_EVENTS / forecast.eventsPerSecond())
            .conclude(results -> conclude(results, net));
    net.links().forEach(link -> simulation.lookahead(link.from(), link.to(), link.latency()));
    remarks.forEach(each -> each.warn(simulation));
    return simulation;
  }

  private static Remarks about(Path file, List<Remarks> all) {
    var remarks = new Remarks(file);
    all.add(remarks);
    return remarks;
  }

  private void conclude(Results results, Topology net) {
    long dropped = results.count("dropped");
    results.put("loss", (double) dropped / (dropped + results.count("delivered")));
    results.put("meanHops", results.tally("hops").mean());
    results.put("meanLatency", results.number("latency.mean"));
    results.remove("hops");
    results.remove("latency.count");
    results.remove("latency.mean");
    results.describe("sent", "packets");
    results.describe("delivered", "to their destinations");
    results.describe("dropped", "for any of the next three causes");
    results.describe("droppedBufferFull", "found a link's buffer full");
    results.describe("droppedLinkDown", "were queued for, on, or routed to a link that was down");
    results.describe("droppedNoRoute", "were cut off from their destinations");
    results.describe("inFlight", "in a buffer or on a link at the end");
    results.describe("latency", "seconds from source to destination");
    results.describe("loss", "dropped, as a share of dropped and delivered");
    results.describe("meanHops", "links that a delivered packet crossed");
    results.describe("meanLatency", "seconds from source to destination");
    Loads.conclude(results, net, linkLoads);
  }
}
