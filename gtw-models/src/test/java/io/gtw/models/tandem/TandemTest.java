package io.gtw.models.tandem;

import static io.gtw.models.Runs.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gtw.Results;
import io.gtw.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TandemTest {
  private final Tandem tandem = new Tandem();

  /**
   * By Burke's theorem each station is an M/M/1 queue, with a mean sojourn of 1 / (mu - lambda).
   */
  @ParameterizedTest
  @CsvSource({"1, 0.5, 1", "8, 0.8, 1", "3, 2, 5"})
  void sojournAndThroughputMatchTheory(int stations, double lambda, double mu) {
    tandem.stations = stations;
    tandem.arrivalRate = lambda;
    tandem.serviceRate = mu;

    Results results = tandem.build().workers(1).runUntil(400_000 / lambda).results();

    assertThat(results.number("meanSojourn"))
        .isCloseTo(stations / (mu - lambda), withinPercentage(3));
    assertThat(results.count("jobs")).isCloseTo(400_000L, withinPercentage(1));
  }

  @Test
  void workersAgreeWithTheSequentialRun() {
    Run sequential = tandem.build().workers(1).runUntil(20_000);
    Run parallel = tandem.build().workers(3).runUntil(20_000);

    assertThat(parallel.digest()).isEqualTo(sequential.digest());
    assertThat(parallel.results().asMap()).isEqualTo(sequential.results().asMap());
  }

  @Test
  void anOverloadedLineWarnsThatItHasNoSteadyState() {
    tandem.arrivalRate = 1;

    assertThat(warningsOf(tandem.build().endTime(10)))
        .singleElement()
        .asString()
        .contains("no steady state");
  }
}
