package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CheckCommandTest {
  @Test
  void soundModelPassesWithItsCountOfEvents() {
    assertThat(gtw("check example.Clock --lp-count 3").flowed()).contains("passed", "27 events");
  }

  @Test
  void findingNamesTheFieldAndExitsWith1() {
    Invocation check = gtw("check example.Clock --fault outside-chance");

    assertThat(check.code()).isEqualTo(1);
    assertThat(check.err()).contains("ticks");
  }
}
