package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class CheckCommandTest {
  @Test
  void soundModelPassesWithItsCountOfEvents() {
    assertThat(gtw("check example.Clock --lp-count 3").flowed()).contains("passed", "27 events");
  }

  @Test
  void findingNamesTheFieldAndExitsWith1() {
    Invocation check = gtw("check example.Clock --fault outside-chance");

    assertThat(check.code()).isEqualTo(1);
    assertThat(check.err()).contains("ticks");
  }

  @Test
  void checkTurnsAssertOnAndRunDoesNot(@TempDir Path folder) throws Exception {
    String valve =
        """
        import io.gtw.*;

        public class Valve implements Model {
          @Parameter("Leaks") boolean leaks;

          record Shut() {}

          class Seat extends LogicalProcess<Shut> {
            protected void start() { send(id(), 1, new Shut()); }

            protected void handle(Shut order) {
              String gasket = leaks ? null : "worn";
              assert gasket.isEmpty() : "still open";
            }
          }

          public Simulation build() { return Simulation.of(1, id -> new Seat()); }
        }
        """;
    Path source = Files.writeString(folder.resolve("Valve.java"), valve);
    Jdk.javac(source);

    assertThat(withoutAssertions("check", source).err()).contains("still open");
    assertThat(withoutAssertions("check", source, "--leaks").err()).contains("\"gasket\" is null");
    assertThat(withoutAssertions("check", "Valve", "--classpath", folder).err())
        .contains("still open");
    assertThat(withoutAssertions("run", source).code()).isZero();
  }

  @Test
  void findingInASourceFileNamesTheCall(@TempDir Path folder) throws IOException {
    String sound = Files.readString(Path.of("../docs/examples/Airport.java"));
    Path source =
        Files.writeString(
            folder.resolve("Airport.java"), sound.replace("+ 2;", "+ Math.random();"));

    Invocation check = gtw("check", source);

    assertThat(check.code()).isEqualTo(1);
    assertThat(check.err()).contains("Runway.freeAt", "Runway.handle calls Math.random()");
  }

  /** In a process of its own, since the tests' JVM has every assertion on. */
  private static Invocation withoutAssertions(Object... words) throws Exception {
    return Invocation.of(Jdk.THIS.java(List.of(), Gtw.class.getName(), words).start());
  }
}
