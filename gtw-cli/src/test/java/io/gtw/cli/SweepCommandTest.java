package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.gtw.cli.internal.display.SweepProgressBar;
import io.gtw.cli.internal.display.SweepSummary;
import io.gtw.sweep.Point;
import io.gtw.sweep.Replication;
import io.gtw.sweep.SweepProgress;
import io.gtw.sweep.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  @TempDir Path folder;

  @Test
  void meansOverRangesAgreeWithQueueingTheory() {
    JsonObject sweep =
        gtw("sweep tandem --json --end 5000 --vary stations=1..2 --vary arrival-rate=0.1..0.3:0.1")
            .json();

    assertThat(sweep.getAsJsonArray("points")).hasSize(6);
    for (JsonElement element : sweep.getAsJsonArray("points")) {
      JsonObject given = element.getAsJsonObject().getAsJsonObject("parameters");
      JsonObject sojourn =
          element.getAsJsonObject().getAsJsonObject("results").getAsJsonObject("meanSojourn");
      double theory =
          given.get("stations").getAsInt() / (1 - given.get("arrival-rate").getAsDouble());
      assertThat(given.get("arrival-rate").getAsString()).isIn("0.1", "0.2", "0.3");
      assertThat(sojourn.get("mean").getAsDouble()).isCloseTo(theory, withinPercentage(8));
    }
  }

  @Test
  void rowIsWhatRunGivesWithItsSeedAndTheSameOptions() throws IOException {
    Path csv = folder.resolve("t.csv");
    String options = "phold --lps 8 --end 20 --mode optimistic --workers 2";

    gtw("sweep " + options + " --vary remote=0.5 --replications 1 --csv", csv).flowed();

    List<String> lines = Files.readAllLines(csv);
    String[] row = lines.get(1).split(",");
    assertThat(lines.get(0)).startsWith("remote,replication,seed,digest");
    assertThat(
            gtw("run " + options + " --json --remote 0.5 --seed", row[2])
                .json()
                .get("digest")
                .getAsString())
        .isEqualTo(row[3]);
  }

  @Test
  void failedPointsAreNamedAndTheRestAreKept() throws IOException {
    Path csv = folder.resolve("t.csv");

    Invocation sweep =
        gtw("sweep example.Clock --vary fault=in-build,none,in-handler --marks 3,4 --csv", csv);

    assertThat(sweep.code()).isEqualTo(1);
    assertThat(sweep.err()).contains("no clockwork", "tock", "10 runs failed");
    assertThat(sweep.out())
        .containsPattern("fault=none +18 +± 0")
        .contains("fault=in-build  5 runs");
    assertThat(Files.readAllLines(csv))
        .hasSize(16)
        .filteredOn(l -> l.contains("[3, 4]"))
        .hasSize(5);
  }

  @Test
  void journalOfASourceFileThatHasChangedIsRefused() throws IOException {
    String text = Files.readString(Path.of("src/test/java/example/Clock.java"));
    Path source = Files.writeString(folder.resolve("Clock.java"), text);
    Object[] rest = {source, "--vary=fault=none,in-build", "--csv", folder.resolve("t.csv")};
    assertThat(gtw("sweep", rest).code()).isEqualTo(1);

    Files.writeString(source, text.replace("endTime(10)", "endTime(11)"));

    gtw("sweep", rest).isRefused("another sweep", "differs in its model's code.");
    gtw("sweep", source, "--csv", source).isRefused("--csv", "the model's source");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "phold --vary lps | NAME=VALUES",
        "phold --vary lp=1 | no parameter 'lp'",
        "phold --vary lps=4,,8 | --lps: expected",
        "phold --vary lps=9..1 | a range that rises",
        "phold --vary lps=1..1e9 | at most 1,000,000 values",
        "phold --vary lps=4 --lps 8 | twice",
        "phold --replications 0 | --replications",
        "phold --profile p | --partition profile",
        "phold --pool deep | --pool",
        "phold --spark local --parallel 2 | --parallel",
        "phold --spark local | SPARK_HOME",
        "circuit --vary cycles=1,2 | --netlist",
        "circuit --vary cycles=1,2 --netlist none.bench | none.bench"
      })
  void badOptionIsRefusedBeforeAnyRun(String words, String naming) {
    gtw("sweep " + words).isRefused(naming);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void inputThatOnlyOneRunCouldReadIsRefused() throws Exception {
    Path pipe = folder.resolve("netlist");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();

    gtw("sweep circuit --netlist", pipe).isRefused(pipe.toString(), "a pipe");
  }

  @Test
  void meanIsPrintedToTheDigitsThatItsIntervalBearsOut() {
    List<Replication> runs =
        IntStream.rangeClosed(1, 5)
            .mapToObj(i -> new Replication(i, i, "", Map.of("wait", 1.23456 + i / 10.0), null))
            .toList();
    StringWriter out = new StringWriter();

    SweepSummary.print(
        new PrintWriter(out), new Table("m", 1, 5, List.of(new Point(Map.of(), runs))));

    // 2.776 times the square root of 0.025 / 5 is 0.196.
    assertThat(out.toString()).contains("wait  1.53  ± 0.20");
  }

  @Test
  void timeLeftFollowsTheRunsOfThisGoAlone() {
    StringWriter log = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    SweepProgressBar bar = new SweepProgressBar(new PrintWriter(log), 0, nanos::get);

    for (int done = 50; done <= 55; done++) {
      bar.accept(new SweepProgress(done, 50, 0, 60));
      nanos.addAndGet(3_000_000_000L);
    }

    assertThat(log.toString().lines())
        .containsExactly(
            "gtw: going on from the journal, with 50 of 60 runs done",
            "gtw: 54 of 60 runs done, 18 s left");
  }
}
