package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A loop that is endless only on speculation, and that never calls the engine. */
@Timeout(240)
class EndlessLoopTest {
  private static final String PARALLEL = " --mode optimistic --workers 2 --json";

  /** The ticket for each turn comes from the other worker, so a worker that runs ahead has none. */
  private static final String TURNSTILE =
      """
      package gate;

      import io.gtw.*;

      public class Turnstile implements Model {
        enum Step { TURN, TICKET }

        static class Gate extends LogicalProcess<Step> {
          int tickets = 1;

          protected void start() { if (id() == 0) send(0, 1, Step.TURN); }

          protected void handle(Step step) {
            if (id() == 1) {
              send(0, 0.25, Step.TICKET);
            } else if (step == Step.TICKET) {
              tickets++;
            } else {
              LOOP
              tickets--;
              send(1, 0.25, Step.TICKET);
              send(0, 1, step);
            }
          }

          long paths(int depth) { return tickets > 0 || depth == 0 ? 1 : down(depth) + down(depth); }

          long down(int depth) { return paths(depth - 1); }
        }

        public Simulation build() { return Simulation.of(2, id -> new Gate()).endTime(20); }

        public static void main(String[] arguments) {
          System.out.print(new Turnstile().build().workers(2).mode(Mode.OPTIMISTIC).run().committedEvents());
        }
      }
      """;

  /** 19 turns, each with a request and a ticket. */
  private static final int EVENTS = 57;

  private static final String PLAIN_LOOP = "while (tickets == 0) {}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN_LOOP,
        "java.util.stream.LongStream.iterate(0, i -> i + 1).anyMatch(i -> tickets > 0);",
        "paths(200);"
      })
  void endsInASourceFile(String loop) throws IOException {
    ranAheadAndEnded(gtw("run " + source(loop) + PARALLEL));
  }

  @Test
  void endsInAClassOnTheClassPath() throws IOException {
    ranAheadAndEnded(gtw("run gate.Turnstile --classpath " + compiled() + PARALLEL));
  }

  @Tag("slow")
  @Test
  void endsInAProgramThatHasTheAgent() throws Exception {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", agentOfTheJar());
    Path agent = folder.resolve("agent.jar");
    new JarOutputStream(Files.newOutputStream(agent), manifest).close();
    String classes = Jdk.CLASS_PATH + File.pathSeparator + compiled();
    Process program =
        Jdk.THIS.java(List.of(), "-cp", classes, "-javaagent:" + agent, "gate.Turnstile").start();
    try {
      assertThat(Invocation.of(program).out()).isEqualTo("" + EVENTS);
    } finally {
      program.destroyForcibly();
    }
  }

  /** The jar itself may not have been made yet. */
  private static String agentOfTheJar() throws IOException {
    return Files.readString(Path.of("../gtw-core/pom.xml")).split("</?Premain-Class>")[1];
  }

  private static void ranAheadAndEnded(Invocation run) {
    assertThat(run.json().get("committedEvents").getAsInt()).isEqualTo(EVENTS);
    assertThat(run.json().get("rolledBackEvents").getAsInt()).isPositive();
  }

  private Path source(String loop) throws IOException {
    return Files.writeString(folder.resolve("Turnstile.java"), TURNSTILE.replace("LOOP", loop));
  }

  private Path compiled() throws IOException {
    Path classes = folder.resolve("classes");
    Jdk.javac("-d", classes, source(PLAIN_LOOP));
    return classes;
  }
}
