package io.gtw.models.network;

import static io.gtw.models.Runs.assertRefuses;
import static io.gtw.models.network.Sketch.DEGREE;
import static io.gtw.models.network.Sketch.SENDING;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gtw.Links;
import io.gtw.Results;
import io.gtw.Run;
import io.gtw.models.internal.Remarks;
import io.gtw.models.internal.graph.GraphFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkInputTest {
  private static final String LINE = "A=0 B=1 C=2 A-B B-C";

  @TempDir Path folder;

  /** The hops are those of a breadth-first search from each node, averaged over all pairs. */
  @ParameterizedTest
  @CsvSource({"Abilene, 2.418", "Geant2012, 3.528", "Cogentco, 10.510", "Kdl, 22.727"})
  void meanHopsOnARealTopologyAreThoseOfItsShortestPaths(String name, double hops) {
    var model = new Network();
    model.topology = Path.of("../../shared/data/topologies", name + ".graphml");
    assumeTrue(
        Files.exists(model.topology) || "true".equals(System.getenv("CI")), name + " is absent");
    model.routing = Routing.HOPS;
    model.rate = 1;
    int nodes = GraphFile.read(model.topology, count -> {}).nodes().size();

    Run run = model.build().workers(1).onWarning(warning -> {}).runUntil(30_000.0 / nodes);

    System.out.printf("%s: %.3f hops, theory %.3f%n", name, run.results().number("meanHops"), hops);
    assertThat(run.results().number("meanHops")).isCloseTo(hops, withinPercentage(1));
  }

  @Test
  void oneWarningCountsEachOddityAndTrafficStaysInItsComponent() throws IOException {
    var sketch = new Sketch(folder, "A=0 東京=0 C D=5 E=6 Alone A-東京 A-C D-E E-D D-E C-C");

    Results results = sketch.run(500);

    assertThat(sketch.warnings)
        .singleElement()
        .asString()
        .contains("net.gml has 2 nodes without coordinates", "2 parallel links", "3 components")
        .contains("2 links of zero length", "1 link from a node to itself");
    assertThat(results.count("dropped")).isZero();
    assertThat(results.number("sent")).isCloseTo(5 * 10 * 500, withinPercentage(2));
    assertThat(results.number("meanHops")).isCloseTo((1 + 1.5 + 1.5 + 1 + 1) / 5, within(0.01));
    assertThat(results.number("load.D > E")).isCloseTo(10 * SENDING / 3, withinPercentage(5));
    assertThat(results.number("load.東京 > A")).isCloseTo(10 * SENDING, withinPercentage(5));
  }

  @Test
  void aNodeWithoutCoordinatesLiesAmidItsNeighbours() throws IOException {
    Results results = new Sketch(folder, "A=0 B C=10 D A-B B-C B-D").flows("A,D,1").run(10);

    assertThat(results.number("latency.min")).isCloseTo(2 * SENDING + 5 * DEGREE, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,rate\nA,B,100\nA,C,300.5\nC,B,50\n",
        "Rate;Source;Target\n50;c;b\n300,5;a;c\n60;a;b\n40;a;b\n9;b;b\n",
        "Busy hour\nfrom/to,A,B,C\nA,-,100,300.5\nB,0,,0\nC,0,50\n",
        "B,note,from,C\n１００,busy,A,300.5\n50,,C\n",
        ";;C;B\n;C;;50\n;A;300,5;100\n"
      })
  void trafficMayBeAListOrAMatrix(String table) throws IOException {
    Results results = new Sketch(folder, LINE).traffic(table).run(100);

    assertThat(results.number("load.A > B")).isCloseTo(0.4005, withinPercentage(2));
    assertThat(results.number("load.B > C")).isCloseTo(0.3005, withinPercentage(2));
    assertThat(results.number("load.C > B")).isCloseTo(0.05, withinPercentage(5));
    assertThat(results.number("load.B > A")).isZero();
  }

  @Test
  void flowsThatCannotBeCarriedAreCounted() throws IOException {
    var sketch = new Sketch(folder, LINE + " D=4").flows("A,B,1\nA,B,1\nB,B,1\nA,D,1\nD,A,1");

    sketch.run(1);

    assertThat(sketch.warnings.get(1))
        .contains("1 repeated pair", "1 flow from a node to itself", "2 flows between components");
  }

  @Test
  void declaredLinksCarryTheSumOfTheFlowsThatCrossThem() throws IOException {
    var sketch = new Sketch(folder, LINE).flows("A,C,2\nB,C,3\nC,A,7");
    var remarks = new Remarks(folder);
    var net = new Topology(GraphFile.read(sketch.model.topology, count -> {}), SENDING, remarks);
    var routes = new Routes(net, Routing.HOPS, new Outages(net), 0);
    List<String> declared = new ArrayList<>();

    new Forecast(net, routes, new TrafficReader(net).read(sketch.model.traffic, remarks))
        .declare(
            new Links() {
              @Override
              public void add(int from, int to, double traffic) {
                declared.add(from + ">" + to + " " + traffic);
              }

              @Override
              public void load(int lp, double load) {
                declared.add(lp + " " + load);
              }
            });

    assertThat(declared)
        .containsExactlyInAnyOrder(
            "0 9.0", "1 12.0", "2 12.0", "0>1 2.0", "1>2 5.0", "2>1 7.0", "1>0 7.0");
  }

  @Test
  void faultsNameTheFileAndLine() throws IOException {
    assertRefused(new Sketch(folder, LINE).flows("A,B,1\nA,Z,1"), "traffic.csv:3: no node", "'Z'");
    assertRefused(new Sketch(folder, LINE).traffic("A,B,5\nB,C,7"), "traffic.csv:1: ", "no header");
    assertRefused(new Sketch(folder, LINE).flows(",B,1"), "traffic.csv:2: ", "name is missing");
    assertRefused(new Sketch(folder, LINE).traffic(",A,B,Z\nA,0,1,2"), "traffic.csv:1: ", "'Z'");
    assertRefused(new Sketch(folder, LINE).flows("A,B,0"), "traffic.csv: no node sends");
    assertRefused(new Sketch(folder, LINE).failures("A,C,1,2"), "down.csv:2: no link joins");
    assertRefused(new Sketch(folder, LINE).failures("A,B,2,1"), "down.csv:2: ", "come up later");
    assertRefused(new Sketch(folder, "A B"), "net.gml: no node sends");
  }

  @Test
  void routingTablesPastTheirLimitAreRefusedBeforeTheyAreMade() throws IOException {
    String nodes = IntStream.range(0, 16_000).mapToObj(i -> "n" + i).collect(joining(" "));

    assertRefused(new Sketch(folder, nodes), "15,812 nodes or more", "250,000,000 entries");
  }

  @Test
  void theManualsExampleLosesPacketsUntilItReroutes() {
    var model = new Network();
    model.topology = Path.of("../docs/examples/isles.graphml");
    model.traffic = Path.of("../docs/examples/isles-traffic.csv");
    model.failures = Path.of("../docs/examples/isles-failures.csv");
    model.rerouteDelay = 0.05;

    Results results = model.build().workers(1).runUntil(3).results();

    // All but one flow cross from Dublin to Reykjavík or back, which takes 7.5 ms.
    assertThat(results.number("droppedLinkDown")).isCloseTo(132_500 * 0.0575, withinPercentage(5));
  }

  private static void assertRefused(Sketch sketch, String... parts) {
    assertRefuses(sketch.model::build, parts);
  }
}
