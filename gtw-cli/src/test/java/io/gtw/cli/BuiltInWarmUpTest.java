package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class BuiltInWarmUpTest {
  private static final String EPIDEMIC = "epidemic --places 8 --people 20 --neighbours 2 --end 20";
  private static final String NETWORK = "network --topology ../docs/examples/isles.graphml --end 2";

  /** A warm-up changes no event, so a count after it is the whole run's less that up to it. */
  @ParameterizedTest
  @CsvSource({
    "atm --rows 2 --columns 2 --distance 5 --buffer 5, 1000, sent dropped delivered",
    "central-server --computers 3, 20, cycles",
    "hypercube --dimension 2 --messages 8, 1000, delivered",
    "pcs --side 2 --channels 6, 100, attempts blocked handoffs dropped completed",
    "telephone --switches 3 --trunks 10 --load 9 --reserved 0, 1000, direct detoured lost",
    "traffic --side 2 --cars-per-intersection 70, 100, crossings blocked"
  })
  void modelThatSaysNothingCountsFromTheWarmUp(String model, int warmUp, String counts) {
    String run = "run " + model + " --json --end ";
    JsonObject before = gtw(run + warmUp).results();
    JsonObject whole = gtw(run + 2 * warmUp).results();

    Invocation warmed = gtw(run + 2 * warmUp + " --warm-up " + warmUp);

    assertThat(warmed.err()).doesNotContain("warm-up");
    for (String count : counts.split(" ", -1)) {
      assertThat(before.get(count).getAsLong()).as(count).isPositive();
      assertThat(warmed.results().get(count).getAsLong())
          .as(count)
          .isEqualTo(whole.get(count).getAsLong() - before.get(count).getAsLong());
    }
  }

  @ParameterizedTest
  @CsvSource({
    EPIDEMIC + ", infections trips placesReached attackRate",
    NETWORK + ", sent delivered dropped loss"
  })
  void resultsThatCoverTheWholeRunAreNamed(String model, String results) {
    Invocation plain = gtw("run " + model + " --json");

    Invocation warmed = gtw("run " + model + " --json --warm-up 1");

    assertThat(plain.err()).doesNotContain("warm-up");
    for (String result : results.split(" ", -1)) {
      assertThat(warmed.results().get(result)).isEqualTo(plain.results().get(result));
      assertThat(warmed.err()).containsPattern("warm-up.*;.*" + result + ".*the whole run");
    }
  }

  @Test
  void resumeAndSweepSayItOnce(@TempDir Path folder) {
    Path saved = folder.resolve("saved");
    gtw("run " + EPIDEMIC + " --warm-up 5 --json --checkpoint", saved).json();

    for (Invocation command :
        List.of(gtw("resume --end 30", saved), gtw("sweep " + EPIDEMIC + " --warm-up 5"))) {
      assertThat(command.code()).isZero();
      assertThat(command.err()).containsOnlyOnce("attackRate cover the whole run");
    }
  }
}
