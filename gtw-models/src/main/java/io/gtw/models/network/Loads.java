package io.gtw.models.network;

import io.gtw.Results;

/** The share of the run for which each link was sending. */
final class Loads {
  private Loads() {}

  /** Leaves a link's load among the results, until {@link #conclude} takes it. */
  static void report(Results results, Link link, double load) {
    results.put(key(link), load);
  }

  static void conclude(Results results, Topology net, boolean listEach) {
    double[] loads = net.links().stream().mapToDouble(link -> results.number(key(link))).toArray();
    net.links().forEach(link -> results.remove(key(link)));
    int busiest = 0;
    double sum = 0;
    for (int link = 0; link < loads.length; link++) {
      sum += loads[link];
      busiest = loads[link] > loads[busiest] ? link : busiest;
    }
    results.put("meanLoad", sum / loads.length);
    results.describe("meanLoad", "share of the time that a link was sending, one way");
    results.put("maxLoad", loads[busiest]);
    results.describe("maxLoad", "that of the busiest link; --link-loads lists them all");
    results.put("busiestLink", name(net.links().get(busiest), net));
    if (listEach) {
      net.links().forEach(link -> results.put("load." + name(link, net), loads[link.number()]));
    }
  }

  private static String key(Link link) {
    return "link " + link.number();
  }

  private static String name(Link link, Topology net) {
    return net.names.of(link.from()) + " > " + net.names.of(link.to());
  }
}
