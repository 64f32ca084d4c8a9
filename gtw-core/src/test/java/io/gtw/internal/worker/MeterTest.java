package io.gtw.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.LogicalProcess;
import io.gtw.Mode;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Executive;
import io.gtw.internal.run.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeterTest {
  private record Job() {}

  private static final class Hopper extends LogicalProcess<Job> {
    @Override
    protected void start() {
      send(id(), 1, new Job());
    }

    @Override
    protected void handle(Job job) {
      send(random().nextInt(lpCount()), random().exponential(1), job);
    }
  }

  @Test
  void theCommittedEventsThatProgressShowsNeverFallThoughEventsAreUndone() {
    List<Long> counts = new ArrayList<>();
    Simulation model = Simulation.of(8, id -> new Hopper()).workers(3).checked(true);
    Options.of(model).driver = Scheduler.seeded(1, executive -> counts.add(committed(executive)));
    Run run = model.mode(Mode.OPTIMISTIC).runUntil(200);

    assertThat(run.rolledBackEvents()).isPositive();
    assertThat(counts).isSorted().allMatch(count -> count <= run.committedEvents());
    assertThat(counts.get(counts.size() - 1)).isPositive();
  }

  private static long committed(Executive executive) {
    return IntStream.range(0, executive.workers.count())
        .mapToLong(id -> executive.workers.get(id).meter.read(false).committed())
        .sum();
  }
}
