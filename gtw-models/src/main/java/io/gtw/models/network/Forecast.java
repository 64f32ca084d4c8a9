package io.gtw.models.network;

import io.gtw.Links;

/** The packets a second that each link would carry if none failed or overflowed. */
final class Forecast {
  private final Topology net;
  private final double[] flows;

  /** A node has an event for each packet that it sends, and for each that arrives. */
  private final double[] events;

  Forecast(Topology net, Routes routes, Demand demand) {
    this.net = net;
    flows = new double[net.links().size()];
    events = new double[net.size()];
    for (int node = 0; node < net.size(); node++) {
      events[node] += demand.rate(node);
      addFlowsTo(node, routes, demand);
    }
  }

  /** Goes from the leaves of the destination's tree to its root, and so over each link once. */
  private void addFlowsTo(int destination, Routes routes, Demand demand) {
    Link[] next = new Link[net.size()];
    int[] feeders = new int[net.size()];
    double[] passing = new double[net.size()];
    for (int node : net.component(destination)) {
      if (node != destination) {
        next[node] = net.ports(node).get(routes.intact[node][destination]);
        feeders[next[node].to()]++;
        passing[node] = demand.rate(node, destination);
      }
    }
    for (int leaf : net.component(destination)) {
      for (int node = leaf; node != destination && feeders[node] == 0; node = next[node].to()) {
        Link link = next[node];
        flows[link.number()] += passing[node];
        events[link.to()] += passing[node];
        passing[link.to()] += passing[node];
        feeders[link.to()]--;
        feeders[node] = -1;
      }
    }
  }

  double eventsPerSecond() {
    double sum = 0;
    for (double ofNode : events) {
      sum += ofNode;
    }
    return sum;
  }

  void declare(Links links) {
    for (int node = 0; node < events.length; node++) {
      links.load(node, events[node]);
    }
    net.links().forEach(link -> links.add(link.from(), link.to(), flows[link.number()]));
  }
}
