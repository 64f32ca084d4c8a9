package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  private static final String CLOCK = "run example.Clock ";

  @TempDir Path folder;

  @Test
  void jsonSaysWhatRanAndWhatCameOfIt() {
    JsonObject run =
        gtw(CLOCK + "--json --workers 2 --mode OPTIMISTIC --seed -7 --partition round-robin")
            .json();

    assertThat(run.get("model").getAsString()).isEqualTo("clock");
    assertThat(run.get("mode").getAsString()).isEqualTo("optimistic");
    assertThat(run.get("workers").getAsInt()).isEqualTo(2);
    assertThat(run.get("seed").getAsLong()).isEqualTo(-7);
    assertThat(run.get("stopReason").getAsString()).isEqualTo("end-time");
    assertThat(run.get("committedEvents").getAsLong()).isEqualTo(2 * 9);
    assertThat(run.get("processedEvents").getAsLong())
        .isEqualTo(2 * 9 + run.get("rolledBackEvents").getAsLong());
    assertThat(run.get("digest").getAsString()).matches("[0-9a-f]+");
    assertThat(run.keySet()).contains("runSeconds", "eventsPerSecond", "peakMemoryBytes");
  }

  @Test
  void jsonIsValidForAnyTextNumberAndLocale() {
    String label = "\"Zürich\" \\ \n\u0001 東京";
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      JsonObject results = gtw(CLOCK + "--json --horizon INF --label", label).results();

      assertThat(results.get("label").getAsString()).isEqualTo(label);
      assertThat(results.get("wait.mean").getAsDouble()).isEqualTo(1234.5);
      assertThat(results.get("wait.p99").isJsonNull()).isTrue();
      assertThat(results.get("horizon").isJsonNull()).isTrue();
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void summaryGivesResultsWithTheirMeanings() {
    Invocation run = gtw(CLOCK + "--end 1001 --workers 2 --mode optimistic");

    assertThat(run.flowed())
        .contains("clock ran to its end time, 1,001.", "ticks 2,000 ticks of all clocks")
        .contains("wait.p99 undefined", "optimistic on 2 workers", "efficiency");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void parametersOfEveryKindReachTheModel() {
    String options = "--json --lp-count 1e1 --horizon=.5 --announce no --marks 3,-4 --marks 5_000";
    JsonObject results = gtw(CLOCK + options).results();

    assertThat(results.get("ticks").getAsLong()).isEqualTo(10 * 9);
    assertThat(results.get("given").getAsString()).isEqualTo("[0.5, [3, -4, 5000], false]");
  }

  @Test
  void bareFlagIsTrueAndOtherParametersKeepTheirDefaults() {
    JsonObject results = gtw("run --end 1 example.Clock --announce --json").results();

    assertThat(results.get("given").getAsString()).isEqualTo("[0.25, [1, 2], true]");
  }

  @Test
  void profileIsSavedAndThenGuardedFromMisuse() {
    Path file = folder.resolve("clock.profile");
    gtw(CLOCK + "--json --workers 2 --profile", file).json();

    assertThat(gtw(CLOCK + "--workers 2 --lp-count 3 --profile", file).err())
        .contains(file + ":2: the profile is of 2 LPs");
    assertThat(gtw(CLOCK + "--partition block --profile", file).err()).contains("not block");
    assertThat(gtw(CLOCK + "--profile", file, "--output", file).err()).contains("is also");
    assertThat(file).content().startsWith("gtw-profile 1");
  }

  @Test
  void timeLimitEndsTheRunWithSuccess() {
    assertThat(gtw(CLOCK + "--end inf --time-limit 50ms").flowed()).contains("--time-limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --workers 0           | from 1 to
          --workers 1.5         | a whole number
          --workers 99999999999 | at most
          --end NaN             | not 'NaN'
          --end -1              | 0 or more
          --end 0,5             | such as 0.5
          --warm-up inf         | finite
          --mode fast           | sequential, optimistic
          --partition odd       | round-robin
          --pool deep           | sender
          --memory lots         | 64m
          --memory 0            | more than 0
          --time-limit soon     | 30s
          --slow-handler 0      | more than 0
          --zero-delay-limit -1 | from 0 to
          --seed                | Missing
          --lp-count 101        | at least 1 and at most 100
          --horizon 0           | more than 0, or inf
          --horizon nan         | not 'nan'
          --offset inf          | a finite number
          --marks 1,x           | not 'x'
          --fault bad           | none, in-build
          --announce maybe      | true or false
          --lp-cont 3           | --lp-count
          """)
  void badOptionIsNamedWithWhatWasExpected(String option, String expectation) {
    gtw(CLOCK + option).isRefused(option.split(" ")[0], expectation);
  }

  @Test
  void unknownOrAbsentModelListsTheKnownOnes() {
    gtw("run pholt").isRefused("'pholt'", "circuit", "phold");
    gtw("run").isRefused("phold");
    gtw("run java.lang.String").isRefused("io.gtw.Model");
  }

  @Test
  void unknownOrAbsentCommandIsBadUsage() {
    gtw("rum phold").isRefused("rum", "gtw run");
    gtw("").isRefused("Usage");
  }

  @Test
  void modelOptionBeforeTheModelIsPutRight() {
    gtw("run --lps 4 phold").isRefused("--lps", "after its name");
  }

  @Test
  void requiredParameterIsAskedFor() {
    gtw("run circuit").isRefused("--netlist", "required");
  }

  @Test
  void outputHoldsTheCommittedLinesInOrder() throws Exception {
    Path output = folder.resolve("two words.txt");

    assertThat(gtw(CLOCK + "--lp-count 1 --output", output).code()).isZero();
    assertThat(output).content().isEqualToNormalizingNewlines("0 at 1.0\n0 at 2.0\n");
  }

  @Test
  void outputNeverReplacesAnInputUnderAnotherName() throws Exception {
    Path table = Files.writeString(folder.resolve("table.txt"), "precious");
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), table);

    gtw(CLOCK + "--table", link, "--output", table).isRefused("--output", "--table");
    assertThat(table).hasContent("precious");
  }

  @ParameterizedTest
  @CsvSource({"in-build, no clockwork", "in-handler, tock", "recursion, StackOverflowError"})
  void failureShowsOnlyTheFramesOfTheModel(String fault, String cause) {
    Invocation run = gtw(CLOCK + "--workers 2 --fault " + fault);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains(cause);
    assertThat(run.err().lines().filter(line -> line.startsWith("\tat ")))
        .hasSizeBetween(1, 20)
        .allMatch(line -> line.startsWith("\tat example.Clock"));
  }

  @Test
  void traceOfAStepLeavesOutTheProcessLayer(@TempDir Path sources) throws IOException {
    String text =
        """
        import io.gtw.*;
        public class Steep implements Model {
          record Job() {}
          static class Shop extends io.gtw.process.Site {
            Shop() { life(Job.class).then(job -> { throw new IllegalStateException(); }); }
            protected void start() { send(0, 1, new Job()); }
          }
          public Simulation build() { return Simulation.of(1, id -> new Shop()); }
        }
        """;

    Invocation run = gtw("run", Files.writeString(sources.resolve("Steep.java"), text));

    assertThat(run.err().lines().filter(line -> line.startsWith("\tat ")))
        .singleElement()
        .asString()
        .contains("Steep.java:5");
  }

  @Test
  void helpListsModelsOptionsAndExamples() {
    assertThat(gtw("--help").flowed()).contains("Commands: run", " phold ", "Examples:");
    assertThat(gtw("run --help").flowed())
        .contains(" phold ", "one of sequential, optimistic", "one of block,", "Examples:");
  }

  @Test
  void helpOfAModelGivesDefaultsAndBounds() {
    assertThat(gtw(CLOCK + "--help").flowed())
        .contains("clock: Clocks that tick.", "--workers")
        .contains("--lp-count=N Number of clocks (default 2; at least 1 and at most 100)")
        .contains("100% unused, like ${user.home} (default 0.25; more than 0, or inf)")
        .contains("(default 1,2)", "(default none; one of none,");
    assertThat(gtw("run circuit --help").flowed()).contains("(required)");
  }
}
