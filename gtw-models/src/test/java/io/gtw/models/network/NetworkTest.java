package io.gtw.models.network;

import static io.gtw.models.network.Sketch.DEGREE;
import static io.gtw.models.network.Sketch.SENDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gtw.Results;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.models.EveryMode;
import io.gtw.models.Replications;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkTest {
  /** From A to B directly, or by way of C and D. */
  private static final String SQUARE = "A=0 B=1 C=0 D=1 A-B A-C C-D D-B";

  @TempDir Path folder;

  @Test
  void aSingleLoadedLinkIsAnMd1Queue() throws IOException {
    var runs = new Replications(new Sketch(folder, "A=0 B=1 A-B").flows("A,B,800").until(100));

    double wait = 0.8 * SENDING / (2 * (1 - 0.8));
    runs.assertCovers("wait", each -> each.number("meanLatency") - SENDING - DEGREE, wait);
    runs.assertCovers("load.A > B", 0.8);
  }

  @Test
  void latencyQuantilesFollowErlangsWaitingTimeDistribution() throws IOException {
    Results results = new Sketch(folder, "A=0 B=0 A-B").flows("A,B,400").run(300);

    // Up to one sending time, the share that waits at most t is (1 - load) exp(rate t).
    double p89 = SENDING + Math.log(0.89 / 0.6) / 400;
    assertThat(results.number("latency.p50")).isCloseTo(SENDING, withinPercentage(1));
    assertThat(results.histogram("latency").quantile(0.89)).isCloseTo(p89, withinPercentage(1.5));
  }

  @Test
  void aFullBufferLosesWhatTheFiniteQueueDoes() throws IOException {
    var sketch = new Sketch(folder, "A=0 B=1 A-B").flows("A,B,800");

    sketch.model.buffer = 0;
    new Replications(sketch.until(20)).assertCovers("loss", 0.8 / (1 + 0.8));
    // In M/D/1/2 a departure leaves nobody behind if nobody came during the service.
    sketch.model.buffer = 1;
    new Replications(sketch.until(20)).assertCovers("loss", 1 - 1 / (Math.exp(-0.8) + 0.8));
  }

  @Test
  void anOverloadedLinkIsNeverMoreThanFullyLoaded() throws IOException {
    Results results = new Sketch(folder, "A=0 B=1 A-B").flows("A,B,5000").run(2);

    assertThat(results.number("maxLoad")).isBetween(0.99, 1.0);
    assertThat(results.asMap()).containsEntry("busiestLink", "A > B");
  }

  @Test
  void packetsInFlightObeyLittlesLaw() throws IOException {
    var sketch = new Sketch(folder, "A=0 B=170 A-B").flows("A,B,20000");
    sketch.model.bandwidth = 1000;

    new Replications(sketch.until(0.3)).assertCovers("inFlight", 20_000 * 170 * DEGREE);
  }

  @Test
  void routingTakesTheFewestHopsOrTheLeastDelay() throws IOException {
    var sketch =
        new Sketch(folder, "A=0 B=3 C=1 D=2 Far=40 A-Far Far-B A-C C-D D-B").flows("A,B,1");

    Results byDelay = sketch.run(20);
    sketch.model.routing = Routing.HOPS;
    Results byHops = sketch.run(20);

    assertThat(byDelay.number("latency.min")).isCloseTo(3 * SENDING + 3 * DEGREE, within(1e-7));
    assertThat(byHops.number("latency.min")).isCloseTo(2 * SENDING + 77 * DEGREE, within(1e-7));
  }

  @Test
  void trafficGoesRoundAFailureAndComesBackAfterIt() throws IOException {
    Simulation simulation =
        new Sketch(folder, SQUARE).flows("A,B,500").failures("B,A,10,20").until(0);

    assertThat(hops(simulation, 0, 10)).isEqualTo(1);
    assertThat(hops(simulation, 10.1, 20)).isEqualTo(3);
    assertThat(hops(simulation, 20.1, 30)).isEqualTo(1);
    Results results = simulation.run().results();
    assertThat(results.number("load.A > B")).isCloseTo(0.5 * 2 / 3, withinPercentage(5));
    assertThat(results.number("load.C > D")).isCloseTo(0.5 / 3, withinPercentage(5));
    assertThat(results.number("load.B > A")).isZero();
  }

  @Test
  void aFailureLosesWhatIsOnTheLinkAndWhatComesBeforeRerouting() throws IOException {
    var sketch = new Sketch(folder, SQUARE.replace("=1", "=170")).flows("A,B,20000");
    sketch.failures("A,B,0.2,").model.bandwidth = 1000;
    sketch.model.rerouteDelay = 0.05;

    new Replications(sketch.until(0.3))
        .assertCovers("droppedLinkDown", 20_000 * (170 * DEGREE + 0.05));
  }

  @Test
  void packetsAreDroppedWhileOverlappingFailuresCutTheNetwork() throws IOException {
    var sketch = new Sketch(folder, SQUARE).flows("A,B,500");
    sketch.failures("A,B,1,4\nA,B,2,3\nA,B,4,6\nC,D,2,9");

    new Replications(sketch.until(10)).assertCovers("droppedNoRoute", 500 * (6 - 2));
  }

  @Test
  void everyPacketIsAccountedForAndAllWorkersAgree() throws IOException {
    var sketch = new Sketch(folder, SQUARE + " E=9 F D-E E-F");
    sketch.failures("A,B,0.2,0.5\nD,E,0.4,0.6\nC,D,0.45,").model.rate = 700;
    sketch.model.buffer = 5;
    sketch.model.rerouteDelay = 0.01;
    Simulation simulation = sketch.until(0.8);

    Run one = simulation.run();

    Results results = one.results();
    assertThat(results.count("droppedBufferFull")).isPositive();
    assertThat(results.count("droppedLinkDown")).isPositive();
    assertThat(results.count("droppedNoRoute")).isPositive();
    assertThat(results.count("inFlight")).isPositive();
    assertThat(results.count("delivered") + results.count("dropped") + results.count("inFlight"))
        .isEqualTo(results.count("sent"));
    assertThat(simulation.workers(3).run().digest()).isEqualTo(one.digest());
    EveryMode.assertAgreesAndPassesTheCheck(simulation);
  }

  private static double hops(Simulation simulation, double from, double to) {
    return simulation.warmUp(from).runUntil(to).results().number("meanHops");
  }
}
