package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

class RealtimeTest {
  @Test
  void pacedRunTakesItsTimeAndGivesTheFreeRunsDigest() {
    JsonObject paced = gtw("run phold --json --workers 2 --end 10 --realtime 50").json();

    assertThat(paced.get("runSeconds").getAsDouble()).isGreaterThanOrEqualTo(0.2);
    assertThat(paced.get("digest"))
        .isEqualTo(gtw("run phold --json --workers 1 --end 10").json().get("digest"));
  }

  @Test
  void summaryReportsLateness() {
    assertThat(gtw("run phold --end 1 --realtime 50").out()).contains("lateness");
  }

  @Test
  void scaleOfZeroIsBadUsage() {
    Invocation run = gtw("run phold --realtime 0");

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("--realtime", "more than 0");
  }
}
