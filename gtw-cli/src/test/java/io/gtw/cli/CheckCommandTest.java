package io.gtw.cli;

import static io.gtw.cli.Invocation.gtw;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
  void findingInASourceFileNamesTheCall(@TempDir Path folder) throws IOException {
    String sound = Files.readString(Path.of("../docs/examples/Airport.java"));
    Path source =
        Files.writeString(
            folder.resolve("Airport.java"), sound.replace("+ 2;", "+ Math.random();"));

    Invocation check = gtw("check", source);

    assertThat(check.code()).isEqualTo(1);
    assertThat(check.err()).contains("Runway.freeAt", "Runway.handle calls Math.random()");
  }
}
