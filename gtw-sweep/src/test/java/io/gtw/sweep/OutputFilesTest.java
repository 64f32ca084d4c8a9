package io.gtw.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.Checkpointing;
import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Simulation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  static final class Saved implements Model {
    @Parameter("A folder")
    String place = "";

    @Parameter("From 3 on, it saves")
    int size;

    @Override
    public Simulation build() {
      Simulation ferry = new Ferry().build();
      return size < 3 ? ferry : ferry.checkpoint(Checkpointing.to(Path.of(place, "saved")));
    }
  }

  static final class Scribe implements Model {
    @Parameter("A file")
    Path notes;

    @Override
    public Simulation build() {
      return new Ferry().build().conclude(results -> write(results.toString()));
    }

    private void write(String text) {
      try {
        Files.writeString(notes, text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @TempDir Path folder;

  @Test
  void fileOfTwoReplicationsIsRefusedAndLeftAlone() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), "precious");

    isRefused(Sweep.of(Ferry.class).set("log", log), "replication 1 and replication 2", "" + log);
    assertThat(log).hasContent("precious");
  }

  @Test
  void fileThatOnlyLaterPointsNameInTheirCodeIsRefused() {
    Sweep sweep = Sweep.of(Saved.class).set("place", folder).vary("size", 1, 2, 3, 4);

    isRefused(sweep.replications(1), "size=3 replication 1 and size=4 replication 1");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void fileIsKnownUnderAnySpellingAndFromAnySource() throws IOException {
    Path log = folder.resolve("log");
    Path linked = Files.createSymbolicLink(folder.resolve("link"), folder).resolve("log");

    isRefused(Sweep.of(Ferry.class).vary("log", log, linked).replications(1), "both write");
    isRefused(Sweep.of(Dice.class).tune(run -> run.output(log)), "both write");
    isRefused(Sweep.of(Ferry.class).set("log", log).replications(1).csv(log), "for the CSV");
  }

  @Test
  void runsMayEachHaveAFileOrShareADevice() {
    Path one = folder.resolve("one");
    Path two = folder.resolve("two");

    Sweep.of(Ferry.class).vary("log", one, two).replications(1).run();

    assertThat(one).hasContent("sailed");
    assertThat(two).hasContent("sailed");
    assertThat(Sweep.of(Ferry.class).set("log", "/dev/null").run().failures()).isZero();
  }

  @Test
  void modelThatWritesByItselfIsNamed() {
    List<String> warnings = new ArrayList<>();

    Sweep.of(Scribe.class).set("notes", folder.resolve("notes")).onWarning(warnings::add).run();

    assertThat(warnings).singleElement().asString().contains("Scribe", "writes a file by itself");
  }

  private static void isRefused(Sweep sweep, String... naming) {
    assertThatThrownBy(sweep::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(naming);
  }
}
