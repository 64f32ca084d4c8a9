package io.gtw.models.traffic;

import static io.gtw.models.Runs.assertRefuses;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Results;
import io.gtw.models.EveryMode;
import io.gtw.models.Replications;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class TrafficTest {
  private final Traffic model = new Traffic();

  /** A closed network of like servers with a delay between them, which has product form. */
  @Test
  void lanesThatNeverFillMatchMeanValueAnalysis() {
    model.side = 3;
    model.length = 1500;
    model.headway = 20;
    double drive = 108;
    double perLane = 0;
    for (int cars = 1; cars <= 9 * 25; cars++) {
      double wait = model.headway * (1 + perLane);
      perLane = cars / 36.0 * wait / (wait + drive);
    }

    var runs = new Replications(model.build().warmUp(5000).endTime(50_000));

    runs.assertCovers("meanQueue", 4 * perLane);
    runs.assertCovers("meanSpeed", 50 * (1 - 4 * perLane / 25));
  }

  /** The cars on the move are those that crossed in the last 10.8 seconds, a lane's drive. */
  @ParameterizedTest
  @ValueSource(ints = {25, 70})
  void carsAreConserved(int cars) {
    model.side = 10;
    model.carsPerIntersection = cars;

    Results results = model.build().warmUp(500 - 10.8).workers(2).runUntil(500).results();

    assertThat(results.count("blocked")).isPositive();
    assertThat(results.count("crossings")).isPositive();
    assertThat(results.count("waiting") + results.count("crossings")).isEqualTo(100L * cars);
  }

  /** With one free place to an intersection, a crossing must wait for a space to travel back. */
  @Test
  void crowdedLanesBackUpAndNeverOverflow() {
    model.side = 4;
    model.carsPerIntersection = 79;
    model.headway = 0.5;

    Results results = model.build().warmUp(540).workers(1).runUntil(1080).results();

    long mostCrossings = 16 * 540 / 27;
    assertThat(results.number("longestQueue")).isEqualTo(80);
    assertThat(results.count("crossings")).isBetween(mostCrossings * 9 / 10, mostCrossings);
  }

  @Test
  void moreCarsThanTheLanesHoldAreRefused() {
    model.carsPerIntersection = 81;

    assertRefuses(model::build, "--cars-per-intersection", "81", "hold 80");
  }

  @Test
  void headingsGoRoundTheCompassAndWrapAtACorner() {
    var design = new Intersection.Design(5, 1, 1, 1, 1, 1);

    assertThat(IntStream.range(0, 4).map(heading -> design.neighbour(4, heading)))
        .containsExactly(0, 9, 3, 24);
  }

  @Test
  void everyModeGivesOneAnswer() {
    model.side = 5;

    EveryMode.assertAgreesAndPassesTheCheck(model.build().endTime(150));
  }
}
