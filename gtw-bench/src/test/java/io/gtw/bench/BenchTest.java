package io.gtw.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class BenchTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void briefStudyWritesASampleForEachRunAndAPageWithItsPlots() throws IOException {
    int code =
        bench("pools", "--only", "gvt,pages", "--forks", "1", "--runs", "1", "--millis", "5");

    assertThat(code).as(err + "" + out).isZero();
    var rows = Files.readAllLines(folder.resolve("samples.csv"));
    assertThat(rows).filteredOn(row -> row.startsWith("gvt,sender,")).hasSize(5);
    assertThat(rows).filteredOn(row -> row.startsWith("pages-scheduled-32,sender,")).hasSize(3);
    assertThat(folder.resolve("pages-scheduled-8.svg")).content().contains("modelled cores");
    assertThat(folder.resolve("index.html"))
        .content()
        .contains(Runtime.version().toString(), "<figure>", "<td>inconclusive</td>");
  }

  @Test
  void sourceFileIsLoadedOnceInEachJvmWithItsWordsIntact(@TempDir Path home) throws IOException {
    Path source = Files.createDirectory(home.resolve("a, b")).resolve("Echo.java");
    Files.writeString(
        source,
        """
        public class Echo implements io.gtw.Model {
          @io.gtw.Parameter("") String word = "";

          public io.gtw.Simulation build() {
            if (System.setProperty(word, "seen") != null || !word.equals("=<i>c, d")) {
              throw new IllegalStateException("built twice, or with " + word);
            }
            return new io.gtw.models.phold.Phold().build();
          }
        }
        """);
    String model = "'" + source + "' --word '=<i>c, d'";

    int code =
        bench("pools", "--only=workers", "--models", model, "--forks=1", "--runs=1", "--millis=1");

    assertThat(code).as(err + "" + out).isZero();
    assertThat(folder.resolve("samples.csv")).content().contains("workers-Echo,sender,");
    assertThat(folder.resolve("index.html"))
        .content()
        .contains("=&lt;i&gt;c, d")
        .doesNotContain("<i>c");
  }

  @Test
  void queueStudyTimesEachStructureAndNamesTheLaddersWorstPoint() throws IOException {
    int code = bench("queues", "--quick", "--sizes=50", "--delays=equal", "--runs=2", "--millis=1");

    assertThat(code).as(err + "" + out).isZero();
    assertThat(Files.readAllLines(folder.resolve("samples.csv")))
        .filteredOn(row -> row.startsWith("time-equal,"))
        .hasSize(5 * 2);
    assertThat(out.toString()).contains("With 50 events and equal delays");
  }

  @Test
  void scalingStudyCallsItselfAProjectionAndWritesEachFigureForEachNumberOfWorkers()
      throws IOException {
    assertThat(bench("scaling", "--workers=3,2", "--events=1000")).as(err + "" + out).isZero();

    assertThat(Files.readAllLines(folder.resolve("samples.csv")))
        .filteredOn(row -> row.startsWith("pcs-efficiency,"))
        .hasSize(2);
    assertThat(out.toString()).contains("A projection").containsPattern("workers +2 +3");
  }

  @Test
  void suiteRunsAModelInEachSettingAndWritesARowForEachRun() throws IOException {
    int code =
        bench(
            "suite", "--model=phold --lps 8 --end 50", "--workers=2", "--runs=1", "--millis=60000");

    assertThat(code).as(err + "" + out).isZero();
    assertThat(out.toString()).contains("8 LPs and 32 pending events", "2 digests matched");
    assertThat(Files.readAllLines(folder.resolve("runs.csv")))
        .hasSize(1 + 3)
        .anyMatch(row -> row.startsWith("phold,optimistic on 2,1,optimistic,2,end-time,"));
    assertThat(folder.resolve("phold-bytes-an-lp.svg")).content().contains("bytes an LP");
  }

  @ParameterizedTest
  @CsvSource({
    "pools, --models, harbour, phold",
    "pools, --models, phold --pool sender, leave out",
    "pools, --only, speed, --only",
    "pools, --runs, 0, --runs",
    "pools, --skew-workers, 0, --skew-workers",
    "pools, --skew-workers, 65, --skew-workers",
    "scaling, --workers, 1, --workers",
    "scaling, --events, 5, --events",
    "queues, --sizes, 0, --sizes",
    "suite, --workers, 0, --workers",
    "suite, --model, harbour, phold",
    "suite, --model, phold --lsp 4, --lsp",
    "suite, --model, phold --workers 2, leave out"
  })
  void badOptionIsNamedBeforeAnythingIsWritten(
      String benchmark, String option, String value, String named) {
    assertThat(bench(benchmark, option, value)).isEqualTo(2);
    assertThat(err.toString()).contains(named, value);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void fileInThePlaceOfTheFolderIsRefusedAndKept() throws IOException {
    folder = Files.writeString(folder.resolve("notes"), "mine");

    assertThat(bench("pools")).isEqualTo(2);
    assertThat(err.toString()).contains("notes", "not a directory");
    assertThat(folder).hasContent("mine");
  }

  private int bench(String name, String... options) {
    var words = Stream.concat(Stream.of(name, "--out", folder.toString()), Stream.of(options));
    return Bench.execute(
        new PrintWriter(out, true), new PrintWriter(err, true), words.toArray(String[]::new));
  }
}
