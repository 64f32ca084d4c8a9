package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** All that two runs of one model and seed must agree on, however they were run. */
record Answer(String digest, long events, Map<String, Object> results, List<String> lines) {
  Answer(Run run, List<String> lines) {
    this(run.digest(), run.committedEvents(), run.results().asMap(), lines);
  }

  static Answer of(Simulation simulation) {
    List<String> lines = new ArrayList<>();
    return new Answer(simulation.output(lines::add).run(), lines);
  }

  /** Fails if the run undoes no event, since it then shows nothing about rollback. */
  static Answer afterRollbacks(Simulation simulation) {
    List<String> lines = new ArrayList<>();
    Run run = simulation.output(lines::add).run();
    assertThat(run.rolledBackEvents()).as("events rolled back").isPositive();
    return new Answer(run, lines);
  }

  /** Runs to each end in turn, each time with a new model and from the checkpoint before. */
  static Answer inLegs(Supplier<Simulation> model, Path file, double... ends) {
    List<String> lines = new ArrayList<>();
    Run run = null;
    for (double end : ends) {
      Simulation leg = model.get().output(lines::add).checkpoint(Checkpointing.to(file));
      run = (run == null ? leg : leg.resume(Checkpoint.read(file))).runUntil(end);
    }
    return new Answer(run, lines);
  }
}
