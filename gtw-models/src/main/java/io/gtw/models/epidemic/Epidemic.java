package io.gtw.models.epidemic;

import static io.gtw.models.internal.TextFile.grouped;

import io.gtw.InputException;
import io.gtw.Links;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Results;
import io.gtw.Simulation;
import io.gtw.models.internal.Remarks;
import io.gtw.models.internal.graph.GraphFile;
import io.gtw.models.internal.graph.NodeNames;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A disease in people who move among places, each of them well mixed. Times are in days. */
public final class Epidemic implements Model {
  private static final int MAX_PEOPLE = 100_000_000;

  @Parameter(value = "Number of places, without --graph-file", min = 1, max = 1_000_000)
  int places = 10_000;

  @Parameter(value = "People in each place at the start", min = 1, max = MAX_PEOPLE)
  int people = 50;

  @Parameter("The kind of graph that links the places")
  Roads.Kind graph = Roads.Kind.WATTS_STROGATZ;

  @Parameter("A graph in GraphML or GML to use instead, with a place at each node")
  @Nullable Path graphFile;

  @Parameter(value = "Mean number of a place's neighbours; even", min = 2)
  int neighbours = 40;

  @Parameter(value = "Share of a Watts-Strogatz ring's links that lead anywhere", min = 0, max = 1)
  double rewiring;

  @Parameter("Seed of the graph, which stays the same when --seed changes")
  long graphSeed = 1;

  @Parameter(
      value = "Contacts that an infectious person makes in all, on average",
      min = 0,
      max = 1e6)
  double r0 = 2;

  @Parameter(value = "Mean days from infection to being infectious; 0 makes the model SIR", min = 0)
  double latentDays = 3;

  @Parameter(value = "Mean days of being infectious", min = 1e-6)
  double infectiousDays = 5;

  @Parameter(value = "Trips a day of a person who carries the disease", min = 0, max = 1e6)
  double travel = 1;

  @Parameter(value = "Trips a day of anybody else", min = 0, max = 1e6)
  double healthyTravel = 0.0002;

  @Parameter(value = "Days that a trip takes; the disease stands still meanwhile", min = 0)
  double tripDays = 0.1;

  @Parameter(
      value = "Share of trips back round the ring of places that are not made",
      min = 0,
      max = 1)
  double drift;

  @Parameter(
      "The place of the first cases: a number, or a node of --graph-file; a quarter of the way through the places by default")
  @Nullable String origin;

  @Parameter(value = "People there who are infectious at the start", min = 0)
  int firstCases = 10;

  @Parameter("Write a line of day,place,person,infector to --output for each infection")
  boolean trace;

  @Override
  public String description() {
    return "A disease spreads among people who move between places on a graph.";
  }

  @Override
  public Simulation build() {
    if (firstCases > people) {
      throw new InputException(
          "--first-cases is at most --people, " + people + ", not " + firstCases);
    }
    if (graphFile == null) {
      checkPopulation(places);
      int first = origin == null ? places / 4 : numbered(origin);
      return build(Roads.generate(graph, places, neighbours, rewiring, graphSeed), first);
    }
    GraphFile file = GraphFile.read(graphFile, this::checkPopulation);
    var remarks = new Remarks(graphFile);
    int first = origin == null ? file.nodes().size() / 4 : named(origin, file);
    Simulation simulation = build(Roads.of(file, remarks), first);
    remarks.warn(simulation);
    return simulation;
  }

  private void checkPopulation(int placeCount) {
    long population = (long) placeCount * people;
    if (population > MAX_PEOPLE) {
      String fault =
          graphFile == null
              ? "%s people pass the limit of %s; lower --people or --places"
              : "%s people or more pass the limit of %s; lower --people or use a smaller --graph-file";
      throw new InputException(fault.formatted(grouped(population), grouped(MAX_PEOPLE)));
    }
  }

  private Simulation build(int[][] roads, int first) {
    long population = (long) roads.length * people;
    var exposed = new Rules.Rates(1 / latentDays, 0, travel);
    var infectious = new Rules.Rates(1 / infectiousDays, r0 / infectiousDays, travel);
    var rules = new Rules(people, exposed, infectious, healthyTravel, tripDays, drift, trace);
    return Simulation.of(
            roads.length, id -> new Place(rules, roads[id], id == first ? firstCases : 0))
        .links(links -> declare(links, roads))
        .lookahead(tripDays)
        .endTime(1500)
        .conclude(results -> conclude(results, population));
  }

  private static int named(String name, GraphFile file) {
    return new NodeNames(file.nodes()).find(name, why -> new InputException("--origin: " + why));
  }

  private int numbered(String name) {
    if (!name.matches("\\d{1,9}") || Integer.parseInt(name) >= places) {
      throw new InputException("--origin is a place from 0 to " + (places - 1) + ", not " + name);
    }
    return Integer.parseInt(name);
  }

  /** In the long run a place holds people, and so has events, in proportion to its roads. */
  private static void declare(Links links, int[][] roads) {
    for (int place = 0; place < roads.length; place++) {
      links.load(place, Math.max(1, roads[place].length));
      for (int neighbour : roads[place]) {
        links.add(place, neighbour, 1);
      }
    }
  }

  private void conclude(Results results, long population) {
    results.put("attackRate", (double) (firstCases + results.count("infections")) / population);
    results.describe("susceptible", "people in the places at the end, as are the next three");
    results.describe("exposed", "infected, and not yet infectious");
    results.describe("travelling", "people between places at the end");
    results.describe("trips", "begun");
    results.describe("infections", "beside the first cases");
    results.describe("placesReached", "in which somebody was infected");
    results.describe("attackRate", "share of all people who were ever infected");
    results.describe("prevalence", "infectious people over time, in days");
  }
}
