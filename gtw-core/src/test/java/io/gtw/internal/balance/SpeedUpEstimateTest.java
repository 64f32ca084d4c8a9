package io.gtw.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Shows the first moments of made-up runs, whose LPs would be halved between two workers. */
class SpeedUpEstimateTest {
  private static final int LPS = 100;
  private static final int EVENTS_IN_TICK = 1600;

  private final int[] halves = IntStream.range(0, LPS).map(lp -> 2 * lp / LPS).toArray();
  private int placements;
  private final SpeedUpEstimate estimate =
      new SpeedUpEstimate(
          2,
          () -> {
            placements++;
            return halves;
          });

  /** Events go to the first LPs in turn, one for each unit of time. */
  private int[] decide(double events, int busyLps, IntUnaryOperator senderTo) {
    int[] owners = null;
    for (long done = 0; estimate.isOpen(); done += EVENTS_IN_TICK) {
      Samples samples = new Samples();
      for (int i = 0; i < LPS; i++) {
        samples.add(senderTo.applyAsInt(i % busyLps), i % busyLps, 1);
      }
      owners = estimate.look(new Activity(done, 0, 0, 0, samples), events - done);
    }
    return owners;
  }

  @Test
  void aLongRunOfLocalTrafficIsSpread() {
    assertThat(decide(3e7, LPS, lp -> lp)).isSameAs(halves);
  }

  @Test
  void trafficOfWhichHalfWouldCrossStaysOnOneWorker() {
    assertThat(decide(3e9, LPS, lp -> lp % 2 == 0 ? lp : LPS - 1 - lp)).isNull();
  }

  @Test
  void loadThatWouldFallOnOneWorkerStaysThere() {
    assertThat(decide(3e9, LPS / 2, lp -> lp)).isNull();
  }

  @Test
  void aShortRunIsNotEvenPlaced() {
    assertThat(decide(1e6, LPS, lp -> lp)).isNull();
    assertThat(placements).isZero();
  }

  @Test
  void aRunWithNoEndTimeIsLeftToTheTrials() {
    assertThat(decide(Double.POSITIVE_INFINITY, LPS, lp -> lp)).isNull();
  }
}
