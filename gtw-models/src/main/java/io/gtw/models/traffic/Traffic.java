package io.gtw.models.traffic;

import io.gtw.InputException;
import io.gtw.Links;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Policy;
import io.gtw.Results;
import io.gtw.Simulation;

/**
 * A square torus of intersections, each an LP, numbered row by row. Neighbours are joined by one
 * lane each way. Time is seconds.
 */
public final class Traffic implements Model {
  /** What a standing car takes of a lane, its distance to the next included. */
  private static final double CAR_METRES = 7.5;

  /** How fast the space that a car leaves travels back along its lane. */
  private static final double WAVE_KMH = 20;

  @Parameter(value = "Intersections along each side of the torus", min = 1, max = 2000)
  int side = 100;

  @Parameter(value = "Cars that each intersection starts with", min = 1)
  int carsPerIntersection = 25;

  @Parameter(value = "Length of a lane, in metres; a car takes 7.5", min = CAR_METRES, max = 1e6)
  double length = 150;

  @Parameter(value = "Speed of a moving car, in km/h", above = 0)
  double speed = 50;

  @Parameter(value = "Mean seconds that the first car of a lane waits for its turn", above = 0)
  double headway = 4;

  @Override
  public String description() {
    return "Cars turn at random on a grid of streets, and queues back up when a lane is full.";
  }

  @Override
  public Simulation build() {
    int capacity = (int) (length / CAR_METRES);
    if (carsPerIntersection > Intersection.LANES * capacity) {
      throw new InputException(
          "--cars-per-intersection is %s, but four lanes of %s m hold %s: raise --length"
              .formatted(carsPerIntersection, length, Intersection.LANES * capacity));
    }
    double drive = 3.6 * length / speed;
    double wave = 3.6 * length / WAVE_KMH;
    var design = new Intersection.Design(side, carsPerIntersection, capacity, drive, wave, headway);
    // A crossing is three events, and either the lanes or the cars limit the rate of crossings.
    double crossingsPerSecond =
        side * side * Math.min(Intersection.LANES / headway, carsPerIntersection / drive);
    return Simulation.of(side * side, id -> new Intersection(design))
        .links(links -> declare(design, links))
        .lookahead(Math.min(drive, wave))
        .mix(id -> Policy.conservative())
        .endTime(Math.ceil(1e7 / (3 * crossingsPerSecond)))
        .conclude(this::summarise);
  }

  private void declare(Intersection.Design design, Links links) {
    for (int from = 0; from < side * side; from++) {
      for (int heading = 0; heading < Intersection.LANES; heading++) {
        links.add(from, design.neighbour(from, heading), 1);
      }
    }
  }

  private void summarise(Results results) {
    results.describe("crossings", "times that a car crossed an intersection");
    results.describe("blocked", "times that a car had its turn and found the next lane full");
    results.describe("waiting", "cars that stand in a queue, at the end");
    var queue = results.timeAverage("queue");
    results.put("meanQueue", queue.meanOfEach());
    results.describe("meanQueue", "cars that stand at an intersection, in its four lanes");
    results.put("longestQueue", queue.max());
    results.describe("longestQueue", "the most that stood at one intersection");
    results.put("meanSpeed", speed * Math.max(0, 1 - queue.meanOfEach() / carsPerIntersection));
    results.describe("meanSpeed", "km/h of a car, stops included");
    results.remove("queue");
  }
}
