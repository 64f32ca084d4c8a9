package io.gtw.models.telephone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gtw.Results;
import io.gtw.models.EveryMode;
import io.gtw.models.Replications;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class TelephoneTest {
  private final Telephone model = new Telephone();

  @ParameterizedTest
  @CsvSource({"10, 7", "100, 90"})
  void aSingleTrunkGroupMatchesErlangB(int trunks, double load) {
    model.switches = 2;
    model.trunks = trunks;
    model.load = load;
    double blocking = 1;
    for (int n = 1; n <= trunks; n++) {
      blocking = load * blocking / (n + load * blocking);
    }

    var runs = new Replications(model.build().warmUp(3600).endTime(1_000_000));

    runs.assertCovers("blockingProbability", blocking);
    runs.assertCovers("utilisation", load * (1 - blocking) / trunks);
  }

  /** Little's law, which a trunk that is freed twice or never would break. */
  @Test
  void aDetouredCallHoldsTwoTrunks() {
    smallNetwork();

    Results results = model.build().workers(1).runUntil(500_000).results();

    double trunkSeconds = model.holding * (results.count("direct") + 2 * results.count("detoured"));
    assertThat(results.count("detoured")).isGreaterThan(results.count("direct") / 20);
    assertThat(results.number("utilisation"))
        .isCloseTo(trunkSeconds / (500_000.0 * 10 * model.trunks), withinPercentage(1));
  }

  @Test
  void reservingEveryTrunkForbidsDetours() {
    smallNetwork();
    model.reserved = model.trunks;

    Results results = model.build().workers(1).runUntil(20_000).results();

    assertThat(results.count("detoured")).isZero();
    assertThat(results.count("lost")).isPositive();
  }

  @Test
  void everyModeGivesOneAnswer() {
    smallNetwork();

    EveryMode.assertAgreesAndPassesTheCheck(model.build().endTime(7000));
  }

  private void smallNetwork() {
    model.switches = 5;
    model.trunks = 10;
    model.load = 8;
    model.reserved = 0;
  }
}
