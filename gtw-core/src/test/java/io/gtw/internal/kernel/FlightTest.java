package io.gtw.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.LogicalProcess;
import io.gtw.Simulation;
import io.gtw.internal.balance.Activity;
import io.gtw.internal.balance.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class FlightTest {
  @TempDir Path folder;

  private record Tick(boolean spawns) {}

  /** Each of its own ticks sends another LP some more, which end there. */
  private static final class Fountain extends LogicalProcess<Tick> {
    private final int spray;

    Fountain(int spray) {
      this.spray = spray;
    }

    @Override
    protected void start() {
      send(id(), spray == 0 ? Double.POSITIVE_INFINITY : 1, new Tick(true));
    }

    @Override
    protected void handle(Tick tick) {
      for (int i = 0; i < spray && tick.spawns(); i++) {
        send(id() ^ 1, random().exponential(1), new Tick(i == 0));
      }
    }
  }

  private List<RecordedEvent> record(String name, Runnable job) throws IOException {
    Path file = folder.resolve("run.jfr");
    try (Recording recording = new Recording()) {
      recording.enable(name);
      recording.start();
      job.run();
      recording.dump(file);
    }
    return RecordingFile.readAllEvents(file).stream()
        .filter(event -> event.getEventType().getName().equals(name))
        .toList();
  }

  /**
   * What the supervisor does at its ticks needs wall time, so the run grows until it has had it.
   */
  private List<RecordedEvent> recordUntilSeen(String name, Simulation simulation)
      throws IOException {
    for (double end = 2000; ; end *= 2) {
      List<RecordedEvent> events = record(name, simulation.workers(2).endTime(end)::run);
      if (!events.isEmpty() || Thread.currentThread().isInterrupted()) {
        return events;
      }
    }
  }

  @Test
  void gvtRoundsAreRecordedAsGvtRises() throws IOException {
    var rounds = recordUntilSeen("io.gtw.GvtRound", Simulation.of(2, id -> new Fountain(20)));

    assertThat(rounds).isNotEmpty().allMatch(round -> round.getDouble("gvt") > 0);
  }

  @Test
  void cancelbackIsRecordedWithWhatItUndid() throws IOException {
    Simulation simulation = Simulation.of(2, id -> new Fountain(100)).memory(160 << 10);

    assertThat(recordUntilSeen("io.gtw.Cancelback", simulation))
        .isNotEmpty()
        .allMatch(event -> event.getLong("rolledBack") > 0);
  }

  @Test
  void aMigrationIsRecordedWithItsLps() throws IOException {
    Simulation simulation = Simulation.of(32, id -> new Fountain(id < 16 ? 10 : 0));

    assertThat(recordUntilSeen("io.gtw.Migration", simulation))
        .isNotEmpty()
        .allMatch(event -> event.getInt("lps") > 0 && event.getInt("workers") == 2);
  }

  @Test
  void aStormIsAWorkerThatUndoesMoreThanItCommits() throws IOException {
    List<Activity> before = List.of(Activity.NONE, Activity.NONE);
    List<Activity> after =
        List.of(
            new Activity(9000, 8000, 0, 0, Samples.NONE),
            new Activity(2000, 3000, 0, 0, Samples.NONE));

    assertThat(record("io.gtw.RollbackStorm", () -> Flight.recordStorms(before, after)))
        .singleElement()
        .matches(storm -> storm.getInt("worker") == 1 && storm.getLong("rolledBack") == 3000);
  }
}
