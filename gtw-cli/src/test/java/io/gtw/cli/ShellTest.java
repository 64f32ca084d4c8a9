package io.gtw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command among a shell's pipes, redirections and directories. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ShellTest {
  private static final String PRELUDE =
      """
      set -e -o pipefail
      gtw() { "$JAVA" -XX:TieredStopAtLevel=1 io.gtw.cli.Gtw "$@"; }
      """;

  @TempDir Path folder;

  private Invocation bash(String script) throws Exception {
    var shell = new ProcessBuilder("bash", "-c", PRELUDE + script).directory(folder.toFile());
    shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return Invocation.of(shell.start());
  }

  @Test
  void theSummaryFollowsOutputThatIsRedirectedWithIt() throws Exception {
    Invocation run =
        bash("gtw run example.Clock --output own; gtw run example.Clock --output /dev/stdout >all");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(folder.resolve("all"))
        .content()
        .startsWith(Files.readString(folder.resolve("own")))
        .contains("0 at 1.0", "ticks of all clocks");
  }

  @Test
  void aReaderThatLeavesIsNoFailureButAFullDiskIs() throws Exception {
    assertThat(bash("gtw run example.Clock | true").code()).isZero();
    assertThat(bash("gtw run example.Clock >/dev/full").code()).isOne();
  }

  @Test
  void aRunResumesWithItsOutputInADirectoryThatHasMoved() throws Exception {
    Invocation run =
        bash(
            """
            gtw run example.Clock --end 9 --output whole
            mkdir here
            (cd here; gtw run example.Clock --end 4 --output lines --checkpoint saved)
            mv here there
            (cd there; gtw resume saved --end 9)
            """);

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(folder.resolve("there/lines"))
        .isNotEmptyFile()
        .hasSameTextualContentAs(folder.resolve("whole"));
  }
}
