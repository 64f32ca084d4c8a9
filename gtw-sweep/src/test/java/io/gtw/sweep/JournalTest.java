package io.gtw.sweep;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private Path csv;
  private Path journal;
  private Path rules;

  @BeforeEach
  void nameTheFiles() throws IOException {
    csv = folder.resolve("dice.csv");
    journal = folder.resolve("dice.csv.journal");
    rules = Files.writeString(folder.resolve("rules.txt"), "highest wins");
  }

  @Test
  void interruptedSweepKeepsItsRowsAndThenRunsOnlyTheRest() throws IOException {
    Table unbroken = sweep().run();
    byte[] bytes = Files.readAllBytes(csv);
    Files.writeString(csv, "an older table");

    Table part = interruptAfter(3, sweep());

    assertThat(part.isComplete()).isFalse();
    assertThat(csv).hasContent("an older table");
    assertThat(Files.readAllLines(journal)).hasSize(1 + 3);
    Dice.STARTED.set(0);
    assertThat(sweep().run()).isEqualTo(unbroken);
    assertThat(Dice.STARTED).hasValue(10 - 3);
    assertThat(csv).hasBinaryContent(bytes);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("dice.csv", "rules.txt");
  }

  @Test
  void journalCutAtAnyPlaceGoesOnToTheSameTable() throws IOException {
    Table unbroken = sweep().replications(2).run();
    interruptAfter(2, sweep().replications(2));
    byte[] whole = Files.readAllBytes(journal);

    for (int length = whole.length; length >= 0; length -= length > whole.length - 3 ? 1 : 13) {
      Files.write(journal, Arrays.copyOf(whole, length));
      // What is added after the cut must be readable too.
      interruptAfter(3, sweep().replications(2));
      Dice.STARTED.set(0);
      assertThat(sweep().replications(2).run()).as("cut at %d", length).isEqualTo(unbroken);
      assertThat(Dice.STARTED).as("cut at %d", length).hasValue(1);
    }
  }

  @Test
  void damagedRowIsRunAgain() throws IOException {
    Table unbroken = sweep().run();
    interruptAfter(3, sweep());
    String text = Files.readString(journal).replaceFirst("\"throws\":100", "\"throws\":900");
    Files.writeString(journal, text.replace("\n", "\r\n"));

    assertThat(sweep().run()).isEqualTo(unbroken);
    assertThat(warnings).anyMatch(warning -> warning.contains("1 cut or damaged row"));
  }

  @Test
  void journalOfAnotherSweepIsRefusedAndLeftAsItWas() throws IOException {
    interruptAfter(1, sweep());

    isRefused(sweep().seed(2), "differs in its seed.");
    isRefused(sweep().replications(6), "differs in its replications.");
    isRefused(sweep().endTime(7).warmUp(1), "differs in its end time, warm-up.");
    isRefused(sweep().set("offset", 1), "differs in its fixed parameters.");
    isRefused(sweep().vary("offset", 1), "differs in its grid.");
    Files.writeString(rules, "highest wine");
    isRefused(sweep(), "differs in its input files.");
    Files.writeString(journal, "Dear diary");
    isRefused(sweep(), "is not a sweep's journal");
  }

  @Test
  void secondSweepOnTheSameFileIsRefusedWhileTheFirstRuns() {
    Sweep first = sweep().replications(1);

    first.onProgress(now -> assertThatThrownBy(sweep()::run).hasMessageContaining("is writing"));

    assertThat(first.run().isComplete()).isTrue();
  }

  @Test
  void afterFailuresOnlyThoseRunAgain() throws IOException {
    Sweep sweep = Sweep.of(Dice.class).vary("sideCount", 6, 13).replications(2);
    sweep.csv(csv).onWarning(warnings::add).run();
    assertThat(Files.readAllLines(csv)).hasSize(5).last().asString().contains("unlucky");

    Dice.STARTED.set(0);
    assertThat(sweep.run().failures()).isEqualTo(2);
    assertThat(Dice.STARTED).hasValue(2);
  }

  @Test
  void csvThatCannotBeWrittenIsRefusedBeforeAnyRun() {
    Dice.STARTED.set(0);

    assertThatThrownBy(sweep().csv(folder)::run).hasMessageContaining("it is a directory");
    assertThatThrownBy(sweep().csv(folder.resolve("a/b"))::run).hasMessageContaining("no such");
    assertThatThrownBy(sweep().csv(rules)::run).hasMessageContaining("an input of the sweep");
    assertThat(Dice.STARTED).hasValue(0);
  }

  @Test
  void everyKindOfResultComesBackAsItWas() {
    Design design = new Design(new Grid(), 1, 1, null, null);
    Map<String, Object> results =
        Map.ofEntries(
            entry("long", Long.MAX_VALUE),
            entry("whole", 1e20),
            entry("zero", -0.0),
            entry("nan", Double.NaN),
            entry("NaN", "NaN"),
            entry("text", "1\n\",\"crc\":\"\u2028é"),
            entry("series", List.of(1.0, Double.NEGATIVE_INFINITY)));
    Replication run = new Replication(1, design.seedOf(0), "ab", results, null);
    Map<Integer, Replication> read = new HashMap<>();

    String line = JournalLine.row(0, Map.of(), run);
    JournalLine.readRow(line, design, read);

    assertThat(line.lines()).hasSize(1);
    assertThat(read).isEqualTo(Map.of(0, run));
  }

  @Test
  void csvsDirectoryIsSyncedBeforeTheJournalIsGone(@TempDir Path elsewhere) throws IOException {
    Path events = elsewhere.resolve("syncs.jfr");
    try (Recording syncs = new Recording()) {
      syncs.enable("jdk.FileForce").withoutThreshold().withStackTrace();
      syncs.start();
      sweep().run();
      syncs.dump(events);
    }

    // The journal is open for as long as the CSV is being written.
    assertThat(RecordingFile.readAllEvents(events))
        .filteredOn(
            sync -> sync.hasField("path") && folder.toString().equals(sync.getString("path")))
        .flatExtracting(sync -> sync.getStackTrace().getFrames())
        .anyMatch(frame -> frame.getMethod().getType().getName().equals(CsvFile.class.getName()));
    assertThat(journal).doesNotExist();
  }

  private Sweep sweep() {
    return Sweep.of(Dice.class)
        .set("rules", rules)
        .vary("sideCount", 4, 6)
        .csv(csv)
        .onWarning(warnings::add);
  }

  static Table interruptAfter(int runs, Sweep sweep) {
    sweep.onProgress(
        now -> {
          if (now.done() == runs) {
            Thread.currentThread().interrupt();
          }
        });
    Table table = sweep.run();
    assertThat(Thread.interrupted()).isTrue();
    return table;
  }

  private void isRefused(Sweep sweep, String cause) throws IOException {
    byte[] before = Files.readAllBytes(journal);
    assertThatThrownBy(sweep::run).isInstanceOf(InputException.class).hasMessageContaining(cause);
    assertThat(journal).hasBinaryContent(before);
  }
}
