package io.gtw.models.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gtw.Results;
import io.gtw.models.EveryMode;
import io.gtw.models.Replications;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class AtmTest {
  private static final double CELL_TIME = 4.24;

  private final Atm model = new Atm();

  /** A batch waits as one M/G/1 customer does, and a cell then waits for those before it. */
  @Test
  void oneLinkIsABatchPoissonQueueWithFixedService() {
    model.rows = 1;
    model.columns = 2;
    model.load = 60;
    model.buffer = 10_000;
    double sizeBiasedBatch = 38.5 / 5.5;
    double wait = CELL_TIME * (0.6 * sizeBiasedBatch / (2 * 0.4) + (sizeBiasedBatch - 1) / 2);

    new Replications(model.build().warmUp(10_000).endTime(500_000))
        .assertCovers("meanLatency", wait + CELL_TIME + 50 / 0.186282);
  }

  /** Two distinct points of a grid are on average (rows + columns) / 3 steps apart. */
  @Test
  void cellsTakeShortestPathsToUniformDestinations() {
    model.rows = 4;
    model.columns = 6;
    model.distance = 1;

    new Replications(model.build().warmUp(2000).endTime(50_000)).assertCovers("meanHops", 10 / 3.0);
  }

  /** Batches are far apart, so each finds the port idle and gets three cells through at most. */
  @Test
  void aFullBufferDropsTheRestOfABatch() {
    model.rows = 1;
    model.columns = 2;
    model.load = 0.1;
    model.buffer = 2;

    Results results = model.build().workers(1).runUntil(5e8).results();

    assertThat(results.number("dropped") / results.number("sent"))
        .isCloseTo(28 / 55.0, withinPercentage(1));
  }

  @Test
  void everyModeGivesOneAnswer() {
    model.rows = 4;
    model.columns = 4;
    model.load = 70;
    model.buffer = 16;

    EveryMode.assertAgreesAndPassesTheCheck(model.build().endTime(2000));
  }
}
