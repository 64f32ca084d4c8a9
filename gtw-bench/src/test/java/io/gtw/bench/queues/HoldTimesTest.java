package io.gtw.bench.queues;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HoldTimesTest {
  @Test
  void verdictNamesThePointWhereTheLadderIsFurthestBehindItsBestRival() {
    var ahead = times(Delays.EXPONENTIAL, 100, 500, 1000, 2000);
    var behind = times(Delays.ZERO, 1000, 30, 40, 20);

    assertThat(HoldTimes.verdict(List.of(ahead, behind)).findings())
        .singleElement()
        .asString()
        .contains("1,000 events", "zero", "1.50", "splay tree");
  }

  private static HoldTimes times(
      Delays delays, int size, double ladder, double skew, double splay) {
    return new HoldTimes(
        delays,
        size,
        Map.of(
            Structure.LADDER, List.of(ladder),
            Structure.SKEW_HEAP, List.of(skew),
            Structure.SPLAY_TREE, List.of(splay)));
  }
}
