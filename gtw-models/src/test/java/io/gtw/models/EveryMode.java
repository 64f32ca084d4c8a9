package io.gtw.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Mode;
import io.gtw.Policy;
import io.gtw.Run;
import io.gtw.Simulation;
import java.util.List;

/** What every model owes: one answer in all modes, and a passing check. */
public final class EveryMode {
  private static final List<Policy> POLICIES =
      List.of(Policy.conservative(), Policy.optimistic(), Policy.lazy(), Policy.riskFree());

  private EveryMode() {}

  public static void assertAgreesAndPassesTheCheck(Simulation simulation) {
    Run sequential = simulation.workers(1).mode(Mode.SEQUENTIAL).run();
    assertThat(sequential.committedEvents()).isGreaterThan(5000);
    assertThat(simulation.check()).isEqualTo(sequential.committedEvents());

    simulation.workers(2).mix(id -> POLICIES.get(id % POLICIES.size()));
    for (Mode mode : List.of(Mode.OPTIMISTIC, Mode.CONSERVATIVE, Mode.MIXED)) {
      assertSame(simulation.mode(mode).run(), sequential, mode.toString());
    }
    assertSame(simulation.workers(3).mode(Mode.OPTIMISTIC).run(), sequential, "three workers");
  }

  private static void assertSame(Run run, Run sequential, String way) {
    assertThat(run.digest()).as(way).isEqualTo(sequential.digest());
    assertThat(run.results().asMap()).as(way).isEqualTo(sequential.results().asMap());
  }
}
