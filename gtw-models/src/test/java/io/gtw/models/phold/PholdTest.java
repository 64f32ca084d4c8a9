package io.gtw.models.phold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gtw.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PholdTest {
  private final Phold phold = new Phold();

  @ParameterizedTest
  @CsvSource({"1, 0", "0.25, 0.1", "0, 0.5"})
  void eachTokenHopsOnceInAUnitOfTime(double remote, double lookahead) {
    phold.remote = remote;
    phold.lookahead = lookahead;

    assertThat(run(1, 300).committedEvents()).isCloseTo(256L * 4 * 300, withinPercentage(1));
  }

  @Test
  void withLookaheadOneTokensHopAtWholeTimesBeforeTheEnd() {
    phold.lookahead = 1;

    assertThat(run(1, 10).committedEvents()).isEqualTo(256 * 4 * 9);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "1, 0, 0", "0.1, 1000, 0", "0, 0, 200"})
  void workersAgreeWithTheSequentialRun(double lookahead, int payload, int work) {
    phold.lookahead = lookahead;
    phold.payload = payload;
    phold.work = work;

    Run sequential = run(1, 50);
    Run parallel = run(3, 50);

    assertThat(parallel.digest()).isEqualTo(sequential.digest());
    assertThat(parallel.results().asMap()).isEqualTo(sequential.results().asMap());
  }

  @Test
  void payloadAndWorkFeedTheChecksumAndLeaveTheEventsAlone() {
    phold.lps = 4;
    Run plain = run(1, 5);
    phold.payload = 1_000_000;
    Run loaded = run(1, 5);
    phold.work = 1;
    Run worked = run(1, 5);

    assertThat(new Run[] {loaded, worked})
        .allMatch(run -> run.committedEvents() == plain.committedEvents());
    assertThat(new Run[] {plain, loaded, worked})
        .extracting(run -> run.results().count("checksum"))
        .doesNotHaveDuplicates();
  }

  private Run run(int workers, double end) {
    return phold.build().workers(workers).runUntil(end);
  }
}
