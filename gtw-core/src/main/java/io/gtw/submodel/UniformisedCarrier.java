package io.gtw.submodel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Exponential servers under PUCS. Each branch of the route has a Poisson stream of chances to
 * depart, at the rate that it would have if every server were busy. Those times depend on nothing
 * that happens, so the next is an appointment. A chance falls on one server at random, and is a
 * pseudo-event if that server is idle.
 */
final class UniformisedCarrier extends Carrier {
  record Chance(int carrier, int branch) {}

  private final int number;
  private final double meanService;
  private final double[] nextChance;
  private final List<Object> inService = new ArrayList<>();
  private final ArrayDeque<Object> waiting = new ArrayDeque<>();

  UniformisedCarrier(Depot<?> depot, int number, int servers, double meanService, Route route) {
    super(depot, servers, route);
    require(servers != UNLIMITED, "uniformisation needs finite servers", "UNLIMITED");
    require(
        meanService > 0 && Double.isFinite(meanService),
        "the mean service time must be finite and more than 0",
        meanService);
    this.number = number;
    this.meanService = meanService;
    nextChance = new double[route.size()];
  }

  @Override
  public void ship(Object contents) {
    if (inService.size() < servers) {
      inService.add(contents);
    } else {
      waiting.add(contents);
    }
  }

  void take(Chance chance) {
    int server = depot.stream().nextInt(servers);
    if (server < inService.size()) {
      depot.deliver(route.mailboxes(chance.branch()), depot.time(), inService.get(server));
      Collections.swap(inService, server, inService.size() - 1);
      inService.remove(inService.size() - 1);
      if (!waiting.isEmpty()) {
        inService.add(waiting.remove());
      }
    }
    sample(chance.branch());
  }

  private void sample(int branch) {
    double gap = meanService / (servers * route.probability(branch));
    nextChance[branch] =
        Double.isFinite(gap) ? depot.time() + depot.stream().exponential(gap) : gap;
    depot.remind(nextChance[branch], new Chance(number, branch));
  }

  @Override
  void open() {
    for (int branch = 0; branch < route.size(); branch++) {
      sample(branch);
    }
  }

  @Override
  boolean makesAppointments() {
    return true;
  }

  @Override
  double earliestArrivalAt(int lp) {
    double earliest = Double.POSITIVE_INFINITY;
    for (int branch : route.branchesTo(lp)) {
      earliest = Math.min(earliest, nextChance[branch]);
    }
    return earliest;
  }
}
