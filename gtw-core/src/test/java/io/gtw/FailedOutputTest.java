package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class FailedOutputTest {
  @TempDir Path folder;
  private Path file;
  private Path failed;

  @BeforeEach
  void nameTheFiles() {
    file = folder.resolve("diary");
    failed = folder.resolve("diary.failed");
  }

  @OnEveryEngine
  void committedLinesAreKeptBesideTheOldFileAndNamed(Engine engine) throws IOException {
    Files.writeString(file, "old");

    SimulationException failure = engine.failure(diary().output(file));

    assertThat(failure).hasMessageContainingAll("out of ink", "output so far is in " + failed);
    assertThat(Files.readAllLines(failed)).isEqualTo(daysBefore(20));
    assertThat(file).hasContent("old");
  }

  @OnEveryEngine
  @DisabledOnOs(OS.WINDOWS)
  void pipeGetsEveryCommittedLine(Engine engine) throws Exception {
    assertThat(new ProcessBuilder("mkfifo", file.toString()).start().waitFor()).isZero();
    var reader = new FutureTask<>(() -> Files.readAllLines(file));
    new Thread(reader).start();

    engine.failure(diary().output(file));

    assertThat(reader.get()).isEqualTo(daysBefore(20));
    assertThat(folder.toFile().list()).containsExactly("diary");
  }

  @Test
  void oneFileForOutputAndCheckpointIsRefused() {
    assertThatThrownBy(diary().output(file).checkpoint(Checkpointing.to(file))::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file + " twice");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void repeatedFailuresLeaveOneFile() {
    for (int i = 0; i < 3; i++) {
      Engine.SEQUENTIAL.failure(diary().output(file));
    }

    assertThat(folder.toFile().list()).containsExactly("diary.failed");
  }

  @Test
  void failureWithoutLinesLeavesNoFile() {
    Simulation silent = Puppet.once(1, lp -> lp.send(0, -1, Puppet.NOTE));

    assertThat(Engine.SEQUENTIAL.failure(silent.output(file))).hasMessageNotContaining("diary");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void sessionThatFailsKeepsItsLines() throws IOException {
    try (Session session = diary().workers(1).output(file).open()) {
      session.advanceTo(5);

      assertThatThrownBy(() -> session.advanceTo(30)).hasMessageContaining(failed.toString());
    }
    assertThat(Files.readAllLines(failed)).isEqualTo(daysBefore(20));
  }

  @Test
  void exceptionOfTheHostProgramGoesThroughAndAWarningNamesTheFile() {
    List<String> warnings = new ArrayList<>();
    Simulation simulation =
        diary()
            .endTime(10)
            .output(file)
            .onWarning(warnings::add)
            .conclude(
                results -> {
                  throw new AssertionError("not as expected");
                });

    assertThatThrownBy(simulation::run).isInstanceOf(AssertionError.class);
    assertThatOnly(warnings).contains(failed.toString());
    assertThat(failed).content().hasLineCount(9);
  }

  @Test
  void wholeOutputThatCannotBePutInPlaceIsKept() throws IOException {
    Simulation simulation = diary().endTime(10).output(file).conclude(results -> obstruct(file));

    assertThat(Engine.SEQUENTIAL.failure(simulation))
        .hasMessageContainingAll("cannot write " + file, "is in " + failed);
    assertThat(Files.readAllLines(failed)).isEqualTo(daysBefore(10));
  }

  @Test
  void linesThatACheckpointNeedsOutlastLaterFailuresAndDoNotPileUp() throws IOException {
    Path saved = folder.resolve("saved");
    for (int i = 0; i < 4; i++) {
      failAfterSaving(saved);
    }
    Engine.SEQUENTIAL.failure(diary().output(file));
    assertThat(folder.toFile().list()).hasSize(3).contains("saved", "diary.failed");
    Files.delete(failed);

    diary().resume(Checkpoint.read(saved)).output(file).runUntil(15);

    assertThat(Files.readAllLines(file)).isEqualTo(daysBefore(15));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("saved", "diary");
  }

  @Test
  void resumedRunLeavesThePartialFileOfARunThatGoesOn() throws IOException {
    Path saved = folder.resolve("saved");
    diary().output(file).checkpoint(Checkpointing.to(saved)).runUntil(5);

    // This run has the partial name that the checkpoint holds, and the same first lines.
    try (Session other = diary().workers(1).output(file).open()) {
      other.advanceTo(12);
      diary().resume(Checkpoint.read(saved)).output(file).runUntil(8);
      assertThat(Files.readAllLines(file)).isEqualTo(daysBefore(8));
      other.finish();
    }

    assertThat(Files.readAllLines(file)).isEqualTo(daysBefore(12));
  }

  private void failAfterSaving(Path saved) {
    Simulation simulation =
        diary()
            .endTime(10)
            .output(file)
            .checkpoint(Checkpointing.to(saved))
            .conclude(results -> results.count("absent"));
    assertThat(Engine.SEQUENTIAL.failure(simulation)).hasMessageEndingWith(".partial");
  }

  private static void obstruct(Path place) {
    try {
      Files.createDirectories(place.resolve("within"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** LP 0 writes each whole time, and fails at 20. LP 1 gives a second worker its share. */
  private static Simulation diary() {
    return Puppet.ticking(2, FailedOutputTest::write).endTime(100);
  }

  private static void write(Puppet lp) {
    if (lp.id() == 0 && lp.now() == 20) {
      throw new IllegalStateException("out of ink");
    }
    if (lp.id() == 0) {
      lp.output("day " + (int) lp.now());
    }
  }

  private static List<String> daysBefore(int end) {
    return IntStream.range(1, end).mapToObj(day -> "day " + day).toList();
  }
}
