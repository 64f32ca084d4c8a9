package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.gtw.Checkpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens what release 0.1.0 wrote. A later one may add results, but not drop or change one. */
@Timeout(120)
class ReleasedFilesTest {
  private static final Path KEPT = Path.of("src/test/resources/release-0.1.0");
  private static final Pattern COMMA_OUTSIDE_QUOTES =
      Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

  @TempDir Path folder;

  static Stream<String> models() {
    return Stream.of(
        "atm",
        "central-server",
        "circuit",
        "epidemic",
        "harbour",
        "hypercube",
        "network",
        "pcs",
        "phold",
        "tandem",
        "telephone",
        "traffic");
  }

  @ParameterizedTest
  @MethodSource("models")
  void checkpointResumesToTheReleasesUnbrokenRun(String model) throws IOException {
    Path saved = KEPT.resolve(model + ".checkpoint");
    String end = " --end " + 2 * Checkpoint.read(saved).time();

    requireOutcomeOf(model, gtw("resume --json --workers 1" + end, saved));
    requireOutcomeOf(model, gtw("resume --json --workers 2 --mode optimistic" + end, saved));
  }

  @Test
  void checkpointCanBeSavedAgainAndResumed() throws IOException {
    Path again = folder.resolve("again");
    gtw("resume --json --end 150 --checkpoint", again, KEPT.resolve("harbour.checkpoint")).json();

    requireOutcomeOf("harbour", gtw("resume --json --end 200", again));
  }

  @Test
  void freshRunHasTheReleasesOutcome() throws IOException {
    requireOutcomeOf(
        "harbour", gtw("run", KEPT.resolve("Harbour.java"), "--json", "--warm-up=20", "--end=200"));
  }

  @Test
  void profileIsReadAndLeftAsItWas() throws IOException {
    Path profile = Files.copy(KEPT.resolve("ring.profile"), folder.resolve("ring.profile"));

    Invocation run =
        gtw(
            "run",
            KEPT.resolve("Ring.java"),
            "--json",
            "--end=50",
            "--workers=2",
            "--profile",
            profile);

    assertThat(run.json().get("digest").getAsString())
        .isEqualTo(Files.readString(KEPT.resolve("ring.digest")).strip());
    assertThat(profile).hasSameBinaryContentAs(KEPT.resolve("ring.profile"));
  }

  @Test
  @EnabledOnJre(value = JRE.JAVA_17, disabledReason = "a journal hashes what javac 17 compiled")
  void sweepGoesOnFromTheJournalToTheReleasesTable() throws IOException {
    Path journal = folder.resolve("harbour.csv.journal");
    Path csv = folder.resolve("harbour.csv");
    Files.copy(KEPT.resolve("harbour.csv.journal"), journal);

    Invocation sweep =
        gtw(
            "sweep",
            KEPT.resolve("Harbour.java"),
            "--end=60",
            "--vary=gap=2,3",
            "--replications=3",
            "--csv",
            csv);

    assertThat(sweep.code()).as(sweep.err()).isZero();
    assertThat(sweep.err()).contains("4 of 6");
    assertThat(journal).doesNotExist();
    assertThat(rowsOf(csv))
        .zipSatisfy(
            rowsOf(KEPT.resolve("harbour.csv")),
            (now, released) -> assertThat(now).containsAllEntriesOf(released));
  }

  private static void requireOutcomeOf(String model, Invocation run) throws IOException {
    JsonObject released =
        JsonParser.parseString(Files.readString(KEPT.resolve(model + ".json"))).getAsJsonObject();

    assertThat(run.results().asMap())
        .containsAllEntriesOf(released.getAsJsonObject("results").asMap());
    assertThat(run.json().get("committedEvents")).isEqualTo(released.get("committedEvents"));
    assertThat(run.json().get("digest")).isEqualTo(released.get("digest"));
  }

  private static List<Map<String, String>> rowsOf(Path csv) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    String[] names = COMMA_OUTSIDE_QUOTES.split(lines.get(0), -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = COMMA_OUTSIDE_QUOTES.split(line, -1);
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < names.length; i++) {
        row.put(names[i], cells[i]);
      }
      rows.add(row);
    }
    return rows;
  }
}
