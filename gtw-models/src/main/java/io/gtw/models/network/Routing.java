package io.gtw.models.network;

/** What makes one path shorter than another. */
enum Routing {
  /** Less time on an idle network. */
  DELAY,
  /** Fewer links, and of equals, less time. */
  HOPS;

  /** The latency of any link is so small a part of a hop that it only breaks ties. */
  double cost(Link link) {
    return this == DELAY ? link.latency() : 1 + 1e-5 * link.latency() / (1 + link.latency());
  }
}
