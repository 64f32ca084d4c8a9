package io.gtw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive's launcher on real jars, without which a JVM makes no class archive. */
@Tag("slow")
@Timeout(400)
@EnabledOnOs(OS.LINUX)
class InstallationTest {
  @TempDir static Path home;
  @TempDir Path folder;

  @BeforeAll
  static void install() throws IOException {
    Path project = Path.of("..").toAbsolutePath();
    Path lib = Files.createDirectory(home.resolve("lib"));
    Path bin = Files.createDirectory(home.resolve("bin"));
    Files.copy(project.resolve("gtw-dist/src/bin/gtw"), bin.resolve("gtw"));
    Files.createSymbolicLink(home.resolve("config"), project.resolve("config"));
    int count = 0;
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = lib.resolve(count++ + ".jar");
      if (Files.isDirectory(Path.of(entry))) {
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar.toString(), "-C", entry, ".");
      } else {
        Files.copy(Path.of(entry), jar);
      }
    }
  }

  @Test
  void flightRecorderRecordsARunThatUsesTheClassArchive() throws Exception {
    shell(
        """
        export GTW_JAVA_OPTS='-XX:StartFlightRecording=filename=run.jfr -Xlog:class+load:loaded'
        gtw run epidemic --workers 2 --end 5
        """);

    assertThat(folder.resolve("run.jfr")).isNotEmptyFile();
    assertThat(folder.resolve("loaded")).content().contains("io.gtw.Run source: shared");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "NO_LOCALE=", "LANG=xx_XX.UTF-8"})
  void filesMayHaveAnyNameWithoutALocale(String setting) throws Exception {
    Files.writeString(folder.resolve("input"), "Grüezi");
    Files.writeString(
        folder.resolve("source"),
        """
        import io.gtw.*;
        import java.nio.file.Path;

        public class Sizer implements Model {
          @Parameter("A file") Path file;

          public Simulation build() {
            long bytes = file.toFile().length();
            return Simulation.of(1, id -> new LogicalProcess<String>() {
              protected void handle(String none) {}

              protected void finish(Results results) { results.add("bytes", bytes); }
            });
          }
        }
        """);

    Invocation run =
        shell(
            """
            unset LANG LC_ALL LC_CTYPE
            export %s
            mkdir -p Zürich/模型 && cd Zürich
            mv ../source 模型/Sizer.java && mv ../input Genève.txt
            gtw run 模型/Sizer.java --file Genève.txt --output Łódź.txt --json
            test -f Łódź.txt
            """
                .formatted(setting));

    assertThat(run.results().get("bytes").getAsInt()).isEqualTo(7);
  }

  @Test
  void aLargeMachineKeepsCompressedReferencesUnlessTheHeapIsSetLarger() throws Exception {
    String flags =
        """
        GTW_JAVA_OPTS='-XX:MaxRAM=512g %s -XX:+PrintFlagsFinal' gtw --version 2>&1 |
          grep -w -e UseCompressedOops -e MaxHeapSize
        """;

    assertThat(shell(flags.formatted("")).flowed())
        .contains("UseCompressedOops = true")
        .containsPattern("MaxHeapSize = 3\\d{10} ");
    assertThat(shell(flags.formatted("-Xmx40g")).flowed())
        .contains("UseCompressedOops = false", "MaxHeapSize = " + (40L << 30));
  }

  /** The commands go in a file, since this JVM's own locale may not be able to pass them. */
  private Invocation shell(String commands) throws Exception {
    String gtw = "gtw() { sh '%s/bin/gtw' \"$@\"; }\n".formatted(home);
    Files.writeString(folder.resolve("script"), gtw + commands);
    ProcessBuilder shell = new ProcessBuilder("sh", "-e", "script").directory(folder.toFile());
    shell.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPT(ION)?S"));
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("XDG_CACHE_HOME", home.resolve("user-cache").toString());
    Invocation run = Invocation.of(shell.start());
    assertThat(run.code()).as(run.out() + run.err()).isZero();
    return run;
  }
}
