package io.gtw.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.LogicalProcess;
import io.gtw.Mode;
import io.gtw.Simulation;
import io.gtw.internal.balance.Activity;
import io.gtw.internal.balance.Samples;
import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Executive;
import io.gtw.internal.run.Migration;
import io.gtw.internal.run.Scheduler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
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

  /** The supervisor notices a recorder at its ticks, so the run lasts until it has had several. */
  @Test
  void gvtRoundsAreRecordedAsGvtRises() throws IOException {
    Set<Double> times = new HashSet<>();
    Simulation simulation =
        Simulation.of(2, id -> new Fountain(20))
            .workers(2)
            .onProgress(
                progress -> {
                  if (times.add(progress.time()) && times.size() == 5) {
                    Thread.currentThread().interrupt();
                  }
                });
    Runnable run =
        () -> {
          simulation.run();
          assertThat(Thread.interrupted()).isTrue();
        };

    assertThat(record("io.gtw.GvtRound", run))
        .isNotEmpty()
        .allMatch(round -> round.getDouble("gvt") > 0);
  }

  /**
   * On two workers in a seeded order, so that what happens does not depend on the machine's load.
   */
  private List<RecordedEvent> recordScheduled(
      String name, Simulation simulation, Consumer<Executive> meddler) throws IOException {
    Consumer<Executive> recording = executive -> FlightEvents.refresh();
    Options.of(simulation.workers(2).checked(true)).driver =
        Scheduler.seeded(1, recording.andThen(meddler));
    return record(name, simulation.mode(Mode.OPTIMISTIC).endTime(30)::run);
  }

  @Test
  void cancelbackIsRecordedWithWhatItUndid() throws IOException {
    Simulation simulation = Simulation.of(2, id -> new Fountain(300)).memory(160 << 10);

    assertThat(recordScheduled("io.gtw.Cancelback", simulation, executive -> {}))
        .isNotEmpty()
        .allMatch(event -> event.getLong("rolledBack") > 0);
  }

  @Test
  void aMigrationIsRecordedWithItsLps() throws IOException {
    AtomicBoolean asked = new AtomicBoolean();
    Consumer<Executive> moveOne =
        executive -> {
          if (!asked.getAndSet(true)) {
            executive.barrier.atNextCut(
                new Migration(executive.shared, executive.workers, new int[] {0, 1, 1, 1}, 2));
          }
        };

    assertThat(
            recordScheduled("io.gtw.Migration", Simulation.of(4, id -> new Fountain(2)), moveOne))
        .singleElement()
        .matches(event -> event.getInt("lps") == 1 && event.getInt("workers") == 2);
  }

  @Test
  void aStormIsAWorkerThatUndoesMoreThanItCommits() throws IOException {
    List<Activity> before = List.of(Activity.NONE, Activity.NONE);
    List<Activity> after =
        List.of(
            new Activity(9000, 8000, 0, 0, Samples.NONE),
            new Activity(2000, 3000, 0, 0, Samples.NONE));

    assertThat(record("io.gtw.RollbackStorm", () -> FlightEvents.recordStorms(before, after)))
        .singleElement()
        .matches(storm -> storm.getInt("worker") == 1 && storm.getLong("rolledBack") == 3000);
  }
}
