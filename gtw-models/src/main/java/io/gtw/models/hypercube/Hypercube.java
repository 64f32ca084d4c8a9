package io.gtw.models.hypercube;

import io.gtw.InputException;
import io.gtw.Links;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Policy;
import io.gtw.Results;
import io.gtw.Simulation;

/** Nodes, each an LP, are joined where their ids differ in one bit. Time is microseconds. */
public final class Hypercube implements Model {
  @Parameter(value = "Dimension of the cube, which has 2 to this power nodes", min = 1, max = 22)
  int dimension = 7;

  @Parameter(value = "Messages in the network", min = 1, max = 100_000_000)
  int messages = 2048;

  @Parameter(value = "Least length of a message, in bytes; its time is the lookahead", min = 1)
  int shortest = 64;

  @Parameter(value = "Greatest length of a message, in bytes", min = 1)
  int longest = 1024;

  @Parameter(value = "Speed at which a node transmits, in Mbit/s", above = 0)
  double bandwidth = 100;

  @Override
  public String description() {
    return "A fixed number of messages cross a binary hypercube, by E-cube routing.";
  }

  @Override
  public Simulation build() {
    if (shortest > longest) {
      throw new InputException(
          "--shortest, " + shortest + ", must not exceed --longest, " + longest);
    }
    int nodes = 1 << dimension;
    double byteTime = 8 / bandwidth;
    double meanHopTime = (shortest / 2.0 + longest / 2.0) * byteTime;
    var design = new Node.Design(messages, shortest, longest, byteTime);
    return Simulation.of(nodes, id -> new Node(design))
        .links(this::declare)
        .lookahead(shortest * byteTime)
        .mix(id -> Policy.conservative())
        .endTime(Math.max(1, Math.rint(5e6 * meanHopTime / Math.min(nodes, messages))))
        .conclude(Hypercube::summarise);
  }

  /** Uniform destinations load every link alike. */
  private void declare(Links links) {
    for (int node = 0; node < 1 << dimension; node++) {
      for (int bit = 0; bit < dimension; bit++) {
        links.add(node, node ^ (1 << bit), 1);
      }
    }
  }

  private static void summarise(Results results) {
    long delivered = results.tally("latency").count();
    results.put("delivered", delivered);
    results.describe("delivered", "times that a message reached its destination");
    results.put("meanHops", (double) results.count("hops") / delivered);
    results.describe("meanHops", "links that a delivered message crossed");
    results.put("meanLatency", results.tally("latency").mean());
    results.describe("meanLatency", "microseconds from start to delivery");
    results.remove("hops");
    results.remove("latency");
  }
}
