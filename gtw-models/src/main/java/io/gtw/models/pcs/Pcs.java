package io.gtw.models.pcs;

import io.gtw.Links;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Results;
import io.gtw.Simulation;

/** A square torus of radio cells, each an LP, numbered row by row. Time is minutes. */
public final class Pcs implements Model {
  @Parameter(value = "Cells along each side of the torus", min = 1, max = 2000)
  int side = 32;

  @Parameter(value = "Portables that each cell starts with", min = 1, max = 1_000_000)
  int portablesPerCell = 25;

  @Parameter(value = "Radio channels of a cell", min = 0)
  int channels = 10;

  @Parameter(
      value = "Mean stay in a cell, in minutes; inf means no movement",
      above = 0,
      max = Double.POSITIVE_INFINITY)
  double residence = 75;

  @Parameter(value = "Mean length of a call, in minutes", above = 0)
  double call = 3;

  @Parameter(value = "Mean minutes from a call's end, or a blocked attempt, to the next", above = 0)
  double gap = 6;

  @Override
  public String description() {
    return "Portable phones make calls and move among radio cells that have few channels.";
  }

  @Override
  public Simulation build() {
    var design =
        new Cell.Design(
            side,
            portablesPerCell,
            channels,
            Cell.Phase.of(gap, residence),
            Cell.Phase.of(call, residence));
    double eventsPerMinute = (2 / (call + gap) + 2 / residence) * side * side * portablesPerCell;
    return Simulation.of(side * side, id -> new Cell(design))
        .links(links -> declare(design, links))
        .endTime(Math.ceil(5e6 / eventsPerMinute))
        .conclude(Pcs::summarise);
  }

  private void declare(Cell.Design design, Links links) {
    for (int cell = 0; cell < side * side; cell++) {
      for (int way = 0; way < Cell.WAYS; way++) {
        links.add(cell, design.neighbour(cell, way), 1);
      }
    }
  }

  private static void summarise(Results results) {
    results.describe("attempts", "new calls, blocked or not");
    results.describe("blocked", "new calls that found no channel");
    results.describe("handoffs", "moves in mid-call");
    results.describe("dropped", "handoffs that found no channel");
    results.describe("completed", "calls that ran to their end");
    results.describe("portables", "in all cells, at the end");
    results.describe("busyChannels", "in all cells, at the end");
    results.put("blockingProbability", share(results, "blocked", "attempts"));
    results.describe("blockingProbability", "share of new calls that were blocked");
    results.put("handoffDropProbability", share(results, "dropped", "handoffs"));
    results.describe("handoffDropProbability", "share of handoffs that were dropped");
  }

  private static double share(Results results, String part, String whole) {
    return (double) results.count(part) / Math.max(1, results.count(whole));
  }
}
