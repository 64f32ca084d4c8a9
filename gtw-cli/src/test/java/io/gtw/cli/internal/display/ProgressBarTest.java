package io.gtw.cli.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private static final Progress QUARTER_IN_30_SECONDS = new Progress(250, 1000, 60_000_000, 30);

  @Test
  void showsTimeRateAndTimeLeftAndThenClearsItsLine() {
    assertThat(drawn(120, null, QUARTER_IN_30_SECONDS))
        .isEqualTo(
            "\r[#####---------------] 25%  time 250 of 1,000  2 M events/s  1 min 30 s left\033[K"
                + "\r\033[K");
  }

  @Test
  void timeLeftFollowsTheRecentPace() {
    Progress sooner = new Progress(550, 1000, 90_000_000, 33);

    assertThat(drawn(120, null, QUARTER_IN_30_SECONDS, sooner)).contains("10 M events/s  5 s left");
  }

  @Test
  void runWithoutAnEndHasTimeLeftOnlyUnderALimit() {
    Progress endless = new Progress(5, Double.POSITIVE_INFINITY, 300, 30);

    assertThat(drawn(120, null, endless)).startsWith("\rtime 5  10 events/s\033");
    assertThat(drawn(120, Duration.ofSeconds(40), endless)).contains("75%", "10 s left");
  }

  @Test
  void neverWrapsOnANarrowTerminal() {
    assertThat(drawn(14, null, QUARTER_IN_30_SECONDS)).startsWith("\r25%  time 250\033");
  }

  @Test
  void staysAwayFromPipesAndShortRuns() {
    assertThat(drawn(0, null, QUARTER_IN_30_SECONDS)).isEmpty();
    assertThat(drawn(80, null, new Progress(1, 2, 3, 0.1))).isEmpty();
  }

  private static String drawn(int columns, Duration limit, Progress... steps) {
    StringWriter screen = new StringWriter();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(screen), columns, limit)) {
      for (Progress step : steps) {
        bar.accept(step);
      }
    }
    return screen.toString();
  }
}
