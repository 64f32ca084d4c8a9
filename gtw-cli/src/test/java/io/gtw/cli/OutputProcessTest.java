package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gtw.LogicalProcess;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Output as only processes of their own can show it. */
@Timeout(300)
@EnabledOnOs(OS.LINUX)
class OutputProcessTest extends InOwnProcess {
  /** Writes each whole time. */
  public static final class Counting implements Model {
    private record Tick() {}

    @Parameter("The time of the failure")
    int failAt;

    @Override
    public Simulation build() {
      int fatal = failAt;
      return Simulation.of(2, id -> new Teller(fatal)).endTime(4);
    }

    private static final class Teller extends LogicalProcess<Tick> {
      private final int fatal;

      Teller(int fatal) {
        this.fatal = fatal;
      }

      @Override
      protected void start() {
        send(id(), 1 + 2.5 * id(), new Tick());
      }

      @Override
      protected void handle(Tick tick) {
        if (now() == fatal) {
          throw new IllegalStateException("lost count");
        }
        output(String.valueOf(now()));
        send(id(), 1, tick);
      }
    }
  }

  private static final String RUN = "run " + Counting.class.getName();
  private static final String WHOLE = "1.0\n2.0\n3.0\n3.5\n";

  @ParameterizedTest
  @ValueSource(strings = {"--mode sequential", "--mode optimistic --workers 2"})
  void failedRunsLinesReachStandardOutput(String engine) throws Exception {
    Invocation run = Invocation.of(start(List.of(), "--fail-at 3 --output /dev/stdout " + engine));

    assertThat(run.code()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("1.0\n2.0\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "mount -o remount,bind,ro box"})
  void mountedFileIsWritten(String thenOnItsDirectory) throws Exception {
    Path outside = Files.writeString(folder.resolve("outside"), "an old and longer content");
    Path box = Files.createDirectory(folder.resolve("box"));
    Files.createFile(box.resolve("out"));
    String mounts = "mount --bind box box && mount --bind outside box/out && " + thenOnItsDirectory;
    assumeTrue(isAllowed(mounts, folder), "this user may not mount in a namespace of its own");

    Invocation run = Invocation.of(start(inNamespace(mounts), "--output box/out"));

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(outside).hasContent(WHOLE);
    assertThat(box.toFile().list()).containsExactly("out");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("outside", "box");
  }

  @Test
  void resumedRunSparesThePartialFileOfAnotherProcess() throws Exception {
    Path out = folder.resolve("out");
    Path partial = folder.resolve("out.partial");
    Path saved = folder.resolve("saved");
    gtw(RUN + " --json --end 2 --output", out, "--checkpoint", saved).json();
    Process other = start(List.of(), "--end inf --realtime 10 --output out");
    while (other.isAlive() && partial.toFile().length() == 0) {
      Thread.sleep(20);
    }

    gtw("resume --json --end 4", saved).json();
    assertThat(out).hasContent(WHOLE);
    other.toHandle().destroy();

    Invocation run = Invocation.of(other);
    assertThat(run.code()).as(run.err()).isEqualTo(ExitCode.INTERRUPTED);
    assertThat(run.err()).doesNotContain("cannot write");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out", "saved");
  }

  @Test
  void danglingLinkToAnotherOptionsFileIsRefused() throws IOException {
    Path saved = folder.resolve("saved");
    Path link = Files.createSymbolicLink(folder.resolve("link"), saved);

    gtw(RUN + " --output", link, "--checkpoint", saved).isRefused("is also given as --checkpoint");
  }

  static boolean isAllowed(String mounts, Path folder) throws InterruptedException {
    try {
      return new ProcessBuilder(inNamespace(mounts)).directory(folder.toFile()).start().waitFor()
          == 0;
    } catch (IOException noUnshare) {
      return false;
    }
  }

  static List<String> inNamespace(String mounts) {
    return List.of("unshare", "-rm", "sh", "-c", mounts + " && exec \"$@\"", "sh");
  }

  private Process start(List<String> wrapper, String options) throws IOException {
    ProcessBuilder java = Jdk.THIS.java(wrapper, "", "-Djava.io.tmpdir=" + folder);
    java.command().addAll(List.of(("io.gtw.cli.Gtw " + RUN + " " + options).split(" ")));
    return start(java);
  }
}
