package io.gtw.models;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.InputException;
import io.gtw.Simulation;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What a model tells its user: its output, its warnings, or why it refuses its input. */
public final class Runs {
  private Runs() {}

  public static List<String> outputOf(Simulation simulation) {
    List<String> lines = new ArrayList<>();
    simulation.onWarning(warning -> {}).output(lines::add).run();
    return lines;
  }

  public static List<String> warningsOf(Simulation simulation) {
    List<String> warnings = new ArrayList<>();
    simulation.workers(1).onWarning(warnings::add).run();
    return warnings;
  }

  public static void assertRefuses(ThrowingCallable attempt, String... naming) {
    assertThatThrownBy(attempt).isInstanceOf(InputException.class).hasMessageContainingAll(naming);
  }
}
