package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.InputException;
import io.gtw.Run;
import io.gtw.cli.internal.options.RunArguments;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnModelTest {
  private static final String HARBOUR =
      """
      import io.gtw.*;

      public class BusyHarbour implements Model {
        @Parameter("Ships") private int ships = 3;

        record Ship() {}

        static class Quay extends LogicalProcess<Ship> {
          protected void start() { send(id(), 1, new Ship()); }
          protected void handle(Ship ship) {}
        }

        public Simulation build() {
          return Simulation.of(ships, id -> new Quay()).conclude(r -> r.put("port", "Tromsø"));
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "ISO-8859-1, false"
  })
  void sourceReadsAlikeInAnyEncoding(Charset charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + HARBOUR.replace("\n", "\r\n");
    Path source = Files.writeString(folder.resolve("BusyHarbour.java"), text, charset);

    assertThat(gtw("run --json", source).results().get("port").getAsString()).isEqualTo("Tromsø");
  }

  @Test
  void sourceMayHaveAPackageAndAnyFileName() throws IOException {
    Path source = write("my draft.java", "package sea.ports;\n" + HARBOUR);

    assertThat(events(gtw("run --json", source, "--ships", 5))).isEqualTo(5);
    assertThat(runAsABenchmark("" + source, "--ships", "5").committedEvents()).isEqualTo(5);
    assertThat(runAsABenchmark("" + source, "--end", "0.5").committedEvents()).isZero();
  }

  @Test
  void compileErrorNamesFileAndLine() throws IOException {
    gtw("run", write("Typo.java", HARBOUR.replace("= 3;", "= three;")))
        .isRefused("Typo.java:4", "three");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          implements Model | ''                                  | io.gtw.Model
          private int      | private final int                   | BusyHarbour.ships
          record Ship      | @Parameter("") int seed; record Ship | --seed
          record Ship      | @Parameter("") char c; record Ship  | is a char
          record Ship      | BusyHarbour(int n) {} record Ship   | constructor
          """)
  void unusableModelIsRefusedWithTheReason(String from, String to, String reason)
      throws IOException {
    Path source = write("BusyHarbour.java", HARBOUR.replace(from, to));

    gtw("run", source).isRefused(reason);
    assertThatThrownBy(() -> runAsABenchmark("" + source))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "getMessage() { throw new IllegalStateException(); }",
        "getMessage() { return \"this is \" + this; }",
        "toString() { throw new Mute(); }"
      })
  void exceptionThatCannotDescribeItselfIsNamedByItsClass(String method) throws IOException {
    String source =
        HARBOUR.replace("(Ship ship) {}", "(Ship ship) { throw new Error(\"sunk\", new Mute()); }")
            + "class Mute extends RuntimeException { public String %s }".formatted(method);
    String bare = source.replace("new Error(\"sunk\", new Mute())", "new Mute()");

    Invocation asCause = gtw("run", write("BusyHarbour.java", source));
    Invocation itself = gtw("run", write("BusyHarbour.java", bare));

    assertThat(asCause.err()).contains("sunk", "Caused by: Mute", "BusyHarbour.java:10");
    assertThat(itself.err()).contains("at time 1.0: it threw Mute", "BusyHarbour.java:10");
    assertThat(List.of(asCause.code(), itself.code())).containsOnly(ExitCode.FAILED);
  }

  @Test
  void fileNameChoosesAmongSeveralModels() throws IOException {
    String two = HARBOUR + "class Other extends BusyHarbour {}";

    assertThat(events(gtw("run --json", write("Other.java", two), "--ships", 4))).isEqualTo(4);
    gtw("run", write("Both.java", two)).isRefused("BusyHarbour, Other");
  }

  @Test
  void missingOrForeignFilesAreNamed() throws IOException {
    gtw("run Absent.java").isRefused("no file Absent.java");
    gtw("run", write("Binary.java", "PK\3\4\0\0")).isRefused("Binary.java", "not a text file");
    gtw("run phold --classpath absent.jar").isRefused("--classpath", "absent.jar");
    gtw("run phold --classpath", write("page.jar", "<html>")).isRefused("page.jar", "jar");
  }

  @Test
  void outputNeverReplacesTheSource() throws IOException {
    Path source = write("BusyHarbour.java", HARBOUR);

    gtw("run", source, "--output", source).isRefused("--output", "source");
  }

  @Test
  void classPathOffersModelsByServiceNameAndByClassName() throws IOException {
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("sea models.jar");
    Path source = write("BusyHarbour.java", "package sea;\n" + HARBOUR);
    Jdk.javac("-encoding", "UTF-8", "-d", classes, source);
    assertThat(events(gtw("run sea.BusyHarbour --json --classpath", classes))).isEqualTo(3);

    write("classes/META-INF/services/io.gtw.Model", "sea.BusyHarbour\n");
    Jdk.tool("jar", "cf", jar, "-C", classes, ".");
    assertThat(events(gtw("run busy-harbour --ships 6 --json --classpath", jar))).isEqualTo(6);
    assertThat(gtw("run --help --classpath", jar).flowed()).contains("busy-harbour", "phold");
    assertThat(runAsABenchmark("busy-harbour", "--ships=6", "--classpath=" + jar).committedEvents())
        .isEqualTo(6);
    assertThat(Thread.currentThread().getContextClassLoader().getResource("sea/BusyHarbour.class"))
        .isNotNull();

    write("classes/META-INF/services/io.gtw.Model", "sea.Sunk\n");
    gtw("run busy-harbour --classpath", classes).isRefused("--classpath", "sea.Sunk");
  }

  private static Run runAsABenchmark(String... words) {
    return RunArguments.simulationOf(List.of(words)).run();
  }

  private static long events(Invocation run) {
    return run.json().get("committedEvents").getAsLong();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
