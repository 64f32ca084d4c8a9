package io.gtw.models.pcs;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Results;
import io.gtw.models.EveryMode;
import io.gtw.models.Replications;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class PcsTest {
  private final Pcs model = new Pcs();

  @Test
  void withoutMovementBlockingMatchesEngset() {
    model.side = 2;
    model.portablesPerCell = 20;
    model.residence = Double.POSITIVE_INFINITY;
    double blocking = 1;
    for (int n = 1; n <= model.channels; n++) {
      double offered = (model.portablesPerCell - n) * model.call / model.gap * blocking;
      blocking = offered / (n + offered);
    }

    var runs = new Replications(model.build().warmUp(60).endTime(10_000));

    runs.assertCovers("blockingProbability", blocking);
  }

  @Test
  void withMovementASmallNetworkMatchesItsMarkovChain() {
    model.side = 2;
    model.portablesPerCell = 1;
    model.channels = 1;
    model.residence = 5;
    var exact = new FourPortables(model.residence, model.call, model.gap);

    var runs = new Replications(model.build().warmUp(60).endTime(100_000));

    runs.assertCovers("blockingProbability", exact.blockingProbability());
    runs.assertCovers("handoffDropProbability", exact.handoffDropProbability());
  }

  @Test
  void portablesAndChannelsAreConservedAsTheyMove() {
    model.side = 4;
    model.residence = 5;

    Results results = model.build().workers(2).runUntil(500).results();

    long connected = results.count("attempts") - results.count("blocked");
    long ended = results.count("completed") + results.count("dropped");
    assertThat(results.count("dropped")).isGreaterThan(100);
    assertThat(results.count("portables")).isEqualTo(16 * 25);
    assertThat(results.count("busyChannels")).isEqualTo(connected - ended).isBetween(1L, 16 * 10L);
  }

  @Test
  void aCallThatComesBackRoundToItsOwnCellKeepsItsChannel() {
    model.side = 1;
    model.residence = 5;

    Results results = model.build().workers(1).runUntil(500).results();

    assertThat(results.count("blocked")).isPositive();
    assertThat(results.count("handoffs")).isPositive();
    assertThat(results.count("dropped")).isZero();
  }

  @Test
  void aCornersNeighboursWrapRound() {
    var phase = Cell.Phase.of(1, 1);
    var design = new Cell.Design(5, 1, 1, phase, phase);

    assertThat(IntStream.range(0, Cell.WAYS).map(way -> design.neighbour(4, way)))
        .containsExactlyInAnyOrder(3, 0, 9, 24);
  }

  @Test
  void everyModeGivesOneAnswer() {
    model.side = 4;
    model.residence = 10;

    EveryMode.assertAgreesAndPassesTheCheck(model.build().endTime(40));
  }
}
