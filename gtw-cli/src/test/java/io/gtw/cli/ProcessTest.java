package io.gtw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a JVM of its own can show. */
@EnabledOnOs(OS.LINUX)
class ProcessTest extends InOwnProcess {

  @ParameterizedTest
  @CsvSource({"INT, 2", "TERM, 1"})
  void signalGivesTheSummarySoFarAndExit130(String signal, int workers) throws Exception {
    Path output = folder.resolve("ticks.txt");
    start(
        "-Xmx64m", "example.Clock --announce --end inf --workers " + workers, "--output=" + output);
    // The model prints to System.out, which must not reach the results.
    assertThat(process.errorReader().lines().anyMatch("ticking"::equals)).isTrue();

    send(signal);

    Invocation run = Invocation.of(process);
    assertThat(run.code()).as(run.err()).isEqualTo(130);
    assertThat(run.out()).startsWith("clock was interrupted").contains("ticks of all clocks");
    assertThat(output).content().contains("0 at 1.0");
  }

  @ParameterizedTest
  @CsvSource({"hoarding", "hoarding-in-build"})
  void fullHeapEndsWithTheRemedy(String fault) throws Exception {
    start("-Xmx64m", "example.Clock", "--fault=" + fault);

    Invocation run = Invocation.of(process);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("heap", "GTW_JAVA_OPTS", "-Xmx").doesNotContain("\tat ");
    assertThat(run.err().contains("The message was Tick[]")).isEqualTo(fault.equals("hoarding"));
  }

  @Test
  void ctrlCEndsARunWhoseHandlerNeverReturns() throws Exception {
    start("-Xmx64m", "example.Clock --workers 1 --slow-handler 200ms", "--fault=endless-loop");
    assertThat(process.errorReader().lines().anyMatch(line -> line.contains("warning"))).isTrue();

    send("INT");

    assertThat(process.waitFor()).isEqualTo(130);
  }

  @Test
  void aRunThatWasSuspendedInAHandlerIsNotTakenForStuck() throws Exception {
    Path saved = folder.resolve("saved.checkpoint");
    Path source =
        Files.writeString(
            folder.resolve("Dozer.java"),
            """
            import io.gtw.*;

            public class Dozer implements Model {
              record Nap() {}

              static class Sleeper extends LogicalProcess<Nap> {
                protected void start() { send(0, 1, new Nap()); }

                protected void handle(Nap nap) {
                  for (int i = 0; i < 50; i++) {
                    if (i == 25) System.out.println("dozing");
                    java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
                  }
                  send(0, 1, nap);
                }
              }

              public Simulation build() { return Simulation.of(1, id -> new Sleeper()); }
            }
            """);
    start("-Xmx128m", source + " --mode sequential --time-limit 4s", "--checkpoint=" + saved);
    assertThat(process.errorReader().lines().anyMatch("dozing"::equals)).isTrue();
    send("STOP");
    Thread.sleep(5000);
    send("CONT");
    Invocation run = Invocation.of(process);

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(saved).isRegularFile();
  }

  @Test
  void runtimeWithoutACompilerSaysSo() throws Exception {
    Path source = Files.writeString(folder.resolve("Any.java"), "class Any {}");
    start("--limit-modules=java.base,jdk.unsupported", "--json", source.toString());

    Invocation.of(process).isRefused("no compiler", "JAVA_HOME");
  }

  private void send(String signal) throws Exception {
    new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start().waitFor();
  }

  /** A build that runs in the background ignores SIGINT, and a child would inherit that. */
  private void start(String jvmOption, String words, String last) throws IOException {
    List<String> env = List.of("env", "--default-signal=INT");
    start(Jdk.THIS.java(env, jvmOption + " io.gtw.cli.Gtw run " + words, last));
  }
}
