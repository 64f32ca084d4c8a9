package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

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
      Options.of(simulation.checked(true)).driver = Scheduler.seeded(1);
    }
    return simulation.workers(workers).partition(Partition.roundRobin());
  }

  /** Runs optimistically, in the order of the given seed. */
  static Simulation interleaved(Simulation simulation, long seed) {
    Options.of(INTERLEAVED.on(simulation)).driver = Scheduler.seeded(seed);
    return simulation.mode(Mode.OPTIMISTIC);
  }

  Answer answer(Simulation simulation) {
    return Answer.of(on(simulation));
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

  /** Requires that the deed fails its LP at its time, with a message that holds the words. */
  void refuses(Consumer<Puppet> deed, String... naming) {
    assertThat(failure(Puppet.once(7, deed)))
        .hasMessageStartingWith("LP 1 (Puppet) failed at time 7.0")
        .hasMessageContainingAll(naming);
  }
}
