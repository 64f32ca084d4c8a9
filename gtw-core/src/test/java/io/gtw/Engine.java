package io.gtw;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.gtw.internal.kernel.Scheduler;
import java.util.ArrayList;
import java.util.List;

/** The ways in which a behaviour test runs its model. Neighbouring LPs get different workers. */
enum Engine {
  SEQUENTIAL(1),
  TWO_THREADS(2),
  THREE_THREADS(3),
  /** Three workers in a seeded order, so that a test can count on its rollbacks. */
  INTERLEAVED(3);

  private final int workers;

  Engine(int workers) {
    this.workers = workers;
  }

  Simulation on(Simulation simulation) {
    if (this == INTERLEAVED) {
      simulation.checked(true).driver = Scheduler.seeded(1);
    }
    return simulation.workers(workers).partition(Partition.roundRobin());
  }

  Run run(Simulation simulation) {
    return on(simulation).run();
  }

  List<String> output(Simulation simulation) {
    List<String> lines = new ArrayList<>();
    run(simulation.output(lines::add));
    return lines;
  }

  SimulationException failure(Simulation simulation) {
    return assertThatExceptionOfType(SimulationException.class)
        .isThrownBy(() -> run(simulation))
        .actual();
  }
}
