package io.gtw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** An LP that acts at times 1 to 4, in a run whose warnings a test wants. */
abstract class Probe extends LogicalProcess<Probe.Tick> {
  enum Tick {
    TICK
  }

  static List<String> warningsOf(Simulation simulation) {
    List<String> warnings = new ArrayList<>();
    simulation.onWarning(warnings::add).run();
    return warnings;
  }

  static List<String> warningsOf(IntFunction<LogicalProcess<?>> factory) {
    return warningsOf(Simulation.of(2, factory).workers(1));
  }

  abstract void act();

  @Override
  protected void start() {
    send(id(), 1, Tick.TICK);
  }

  @Override
  protected void handle(Tick tick) {
    act();
    if (now() < 4) {
      send(id(), 1, tick);
    }
  }
}
