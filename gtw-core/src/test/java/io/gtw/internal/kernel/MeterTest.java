package io.gtw.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Drivers;
import io.gtw.LogicalProcess;
import io.gtw.Mode;
import io.gtw.Run;
import io.gtw.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    Drivers.set(model, Scheduler.seeded(1, executive -> counts.add(committed(executive))));
    Run run = model.mode(Mode.OPTIMISTIC).runUntil(200);

    assertThat(run.rolledBackEvents()).isPositive();
    assertThat(counts).isSorted().allMatch(count -> count <= run.committedEvents());
    assertThat(counts.get(counts.size() - 1)).isPositive();
  }

  private static long committed(Executive executive) {
    return Arrays.stream(executive.workers)
        .mapToLong(worker -> worker.meter.read().committed())
        .sum();
  }
}
