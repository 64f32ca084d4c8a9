package io.gtw.models.hypercube;

import static io.gtw.models.Runs.assertRefuses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gtw.Results;
import io.gtw.models.EveryMode;
import io.gtw.models.Replications;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class HypercubeTest {
  /** Each of the 7 bits differs in 64 of the 127 other nodes. */
  private static final double HOPS = 7 * 64 / 127.0;

  private final Hypercube model = new Hypercube();

  @Test
  void hopsAreTheMeanDistanceToAnotherNode() {
    new Replications(model.build().warmUp(20_000).endTime(80_000)).assertCovers("meanHops", HOPS);
  }

  @Test
  void aLoneMessageNeverWaits() {
    model.messages = 1;
    double meanBits = 8 * (64 + 1024) / 2.0;

    var runs = new Replications(model.build().endTime(2_000_000));

    runs.assertCovers("meanLatency", HOPS * meanBits / model.bandwidth);
  }

  @Test
  void aNodeTransmitsOneMessageAtATime() {
    model.dimension = 1;
    model.messages = 10;
    model.shortest = 125;
    model.longest = 125;

    Results results = model.build().warmUp(101).workers(1).runUntil(1101).results();

    // Each of two nodes has five messages, which take 10 microseconds each.
    assertThat(results.count("delivered")).isEqualTo(2 * 100);
    assertThat(results.number("meanLatency")).isCloseTo(50, within(1e-9));
  }

  @Test
  void littlesLawFindsEveryMessageInTheNetwork() {
    model.dimension = 3;
    model.messages = 21;

    Results results = model.build().workers(1).runUntil(500_000).results();

    assertThat(results.count("delivered") * results.number("meanLatency") / 500_000)
        .isCloseTo(21, within(0.1));
  }

  @Test
  void lengthsInTheWrongOrderAreRefused() {
    model.shortest = 2000;

    assertRefuses(model::build, "--shortest", "2000", "--longest");
  }

  @Test
  void everyModeGivesOneAnswer() {
    model.dimension = 4;
    model.messages = 100;

    EveryMode.assertAgreesAndPassesTheCheck(model.build().endTime(20_000));
  }
}
