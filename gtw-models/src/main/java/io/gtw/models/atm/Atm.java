package io.gtw.models.atm;

import io.gtw.InputException;
import io.gtw.Links;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Policy;
import io.gtw.Results;
import io.gtw.Simulation;

/** A mesh of switches, each an LP, numbered row by row. Time is microseconds. */
public final class Atm implements Model {
  private static final double CELL_BITS = 53 * 8;
  private static final double LIGHT_MILES_PER_MICROSECOND = 0.186_282;

  @Parameter(value = "Rows of switches", min = 1, max = 2000)
  int rows = 16;

  @Parameter(value = "Columns of switches", min = 1, max = 2000)
  int columns = 16;

  @Parameter(value = "Speed of a link, in Mbit/s", above = 0)
  double bandwidth = 100;

  @Parameter(value = "Length of a link, in miles; light's time over it is the lookahead", min = 0)
  double distance = 50;

  @Parameter(value = "Traffic that enters at each switch, in Mbit/s", above = 0)
  double load = 18;

  @Parameter(value = "Most cells in a batch; its size is uniform from 1", min = 1, max = 1_000_000)
  int batch = 10;

  @Parameter(value = "Cells that can wait at an output port, beside the one being sent", min = 0)
  int buffer = 128;

  @Override
  public String description() {
    return "Batches of 53-byte cells cross a mesh of ATM switches, over links with a delay.";
  }

  @Override
  public Simulation build() {
    int switches = rows * columns;
    if (switches < 2) {
      throw new InputException("--rows and --columns must give at least two switches");
    }
    double flight = distance / LIGHT_MILES_PER_MICROSECOND;
    double cellGap = CELL_BITS / load;
    double meanBatch = (1 + batch) / 2.0;
    var design =
        new Switch.Design(
            columns, CELL_BITS / bandwidth, flight, cellGap * meanBatch, batch, buffer);
    double eventsPerCell = (rows + columns) / 3.0 + 1 / meanBatch;
    return Simulation.of(switches, id -> new Switch(design))
        .lookahead(flight)
        .links(links -> declare(links, meanBatch))
        .mix(id -> flight > 0 ? Policy.conservative() : Policy.optimistic())
        .endTime(Math.ceil(1e8 * cellGap / (switches * eventsPerCell)))
        .conclude(Atm::summarise);
  }

  /** Counts the routes over each link. The middle of the mesh is the busiest. */
  private void declare(Links links, double meanBatch) {
    int switches = rows * columns;
    for (int id = 0; id < switches; id++) {
      int row = id / columns;
      int column = id % columns;
      double east = rows * routesPast(column, columns);
      double south = columns * routesPast(row, rows);
      if (east > 0) {
        links.add(id, id + 1, east);
      }
      if (south > 0) {
        links.add(id, id + columns, south);
      }
      double west = rows * routesPast(column - 1, columns);
      double north = columns * routesPast(row - 1, rows);
      links.load(id, east + south + west + north + (switches - 1) / meanBatch);
    }
  }

  /** The pairs of places on a line that the link after one of them separates. */
  private static double routesPast(int place, int places) {
    return (place + 1.0) * (places - place - 1);
  }

  private static void summarise(Results results) {
    results.describe("sent", "cells that entered the network");
    results.describe("dropped", "cells that found a buffer full");
    long delivered = results.tally("latency").count();
    results.put("delivered", delivered);
    results.describe("delivered", "cells that reached their destination");
    results.put("meanHops", (double) results.count("hops") / delivered);
    results.describe("meanHops", "links that a delivered cell crossed");
    results.put("meanLatency", results.tally("latency").mean());
    results.describe("meanLatency", "microseconds from entry to delivery");
    results.remove("hops");
    results.remove("latency");
  }
}
