package io.gtw.bench.queues;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StandingsTest {
  @Test
  void verdictNamesThePointWhereTheLadderIsFurthestBehindItsBestRival() {
    var ahead = standings(Delays.EXPONENTIAL, 100, 500, 1000, 2000);
    var behind = standings(Delays.ZERO, 1000, 30, 40, 20);

    assertThat(Standings.verdict(List.of(ahead, behind)).findings())
        .singleElement()
        .asString()
        .contains("1,000 events", "zero", "1.50", "splay tree");
  }

  private static Standings standings(
      Delays delays, int size, double ladder, double skew, double splay) {
    return new Standings(
        delays,
        size,
        Map.of(
            Structure.LADDER, List.of(ladder),
            Structure.SKEW_HEAP, List.of(skew),
            Structure.SPLAY_TREE, List.of(splay)));
  }
}
