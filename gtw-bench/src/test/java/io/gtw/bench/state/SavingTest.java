package io.gtw.bench.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.Mode;
import io.gtw.Run;
import io.gtw.Saving;
import io.gtw.Simulation;
import io.gtw.bench.measure.Effort;
import io.gtw.bench.measure.Jmh;
import io.gtw.bench.scaling.EqualCores;
import io.gtw.internal.launch.Options;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jmh.results.IterationResult;

class SavingTest {
  @ParameterizedTest
  @EnumSource(value = Saving.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void everyWayOfSavingRunsTheSameModelAndUndoesIt(Saving way) {
    Run plain = Table.simulation(Saving.COPY, 4096).workers(1).runUntil(500);
    Simulation scheduled = Table.simulation(way, 4096).workers(2);
    Options.of(scheduled).driver = new EqualCores(1);

    Run run = scheduled.runUntil(500);

    assertThat(run.rolledBackEvents()).isPositive();
    assertThat(run.results().count("checksum")).isEqualTo(plain.results().count("checksum"));
  }

  @Test
  void jmhTimesTheEventsOfARunInTheBackground() {
    var which = new StateCommand.Case(Mode.OPTIMISTIC, Saving.INCREMENTAL, 64);

    IterationResult result =
        Jmh.run(SavingBenchmark.class, List.of(which), new Effort(1, 1, 100)).get(which).get(0);

    assertThat(Jmh.counter(result, "operations")).isPositive().isFinite();
  }

  @Test
  void runWhoseEventsSkipSavingIsRefused() throws Exception {
    // With few events between its rounds of GVT, a large share of them are at GVT.
    Simulation simulation = Table.simulation(Saving.COPY, 4096).memory(64 << 10);
    EndlessRun run = new EndlessRun(simulation, Mode.OPTIMISTIC);
    for (long events = 0; events < 10_000; ) {
      events += run.advance();
    }

    assertThatThrownBy(run::stop).hasMessageContaining("skipped saving");
  }
}
