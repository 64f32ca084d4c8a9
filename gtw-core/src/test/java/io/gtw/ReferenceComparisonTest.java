package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Random models, with every feature in combination, against the reference simulator. */
@Timeout(900)
class ReferenceComparisonTest {
  private static Map<String, Long> run(Trial trial, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      trial.run(seed);
    }
    return trial.seen;
  }

  @Test
  void aHundredInterleavingsCommitTheReferenceHistoryAndReplayExactly() {
    Map<String, Long> seen = run(new Trial(true, 400), 100);

    assertThat(seen.get("stragglers")).isPositive();
    assertThat(run(new Trial(true, 400), 100)).isEqualTo(seen);
  }

  @Tag("slow")
  @Test
  void anyInterleavingOfUpTo64WorkersCommitsTheReferenceHistory() {
    Map<String, Long> seen = run(new Trial(true, 400), 1000);
    for (String what :
        new String[] {
          "stragglers",
          "cascades",
          "shortages",
          "repacks",
          "failures",
          "REQUESTED",
          "steps",
          "lazyHits",
          "packets of flows",
          "resumed from a pause",
          "resumed from an end",
          "migrations in OPTIMISTIC",
          "migrations in CONSERVATIVE",
          "migrations in MIXED"
        }) {
      assertThat(seen.get(what)).as(what).isPositive();
    }
  }

  @Tag("slow")
  @Test
  void realThreadsCommitTheReferenceHistory() {
    Map<String, Long> seen = run(new Trial(false, 5000), 80);
    assertThat(seen.get("stragglers")).isPositive();
    assertThat(seen.get("cascades")).isPositive();
  }
}
