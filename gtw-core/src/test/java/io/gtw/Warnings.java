package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.assertj.core.api.AbstractStringAssert;

/** What a run or a check warns of. A factory stands for two of its LPs on one worker. */
final class Warnings {
  private Warnings() {}

  static List<String> warningsOf(Simulation simulation) {
    List<String> warnings = new ArrayList<>();
    simulation.onWarning(warnings::add).run();
    return warnings;
  }

  static List<String> warningsOf(IntFunction<? extends LogicalProcess<?>> factory) {
    return warningsOf(Simulation.of(2, factory).workers(1));
  }

  static List<String> warningsOfACheck(Simulation simulation) {
    List<String> warnings = new ArrayList<>();
    simulation.onWarning(warnings::add).check();
    return warnings;
  }

  static AbstractStringAssert<?> assertThatOnly(List<String> warnings) {
    return assertThat(warnings).singleElement().asString();
  }
}
