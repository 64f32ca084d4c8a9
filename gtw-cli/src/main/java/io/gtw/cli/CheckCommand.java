package io.gtw.cli;

import io.gtw.Simulation;
import io.gtw.sweep.internal.model.ContextLoader;
import io.gtw.sweep.internal.model.ModelType;
import io.gtw.sweep.internal.text.Figures;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gtw check}. */
@Command(
    name = "check",
    customSynopsis = "gtw check MODEL [options]",
    description = "Undo and repeat every event, and name what does not roll back.",
    footer = {"Examples:", "  gtw check phold --end 50", "  gtw check Airport.java --end 1000"})
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ModelChoice choice = new ModelChoice();
  @Mixin private SimulationOptions options = new SimulationOptions();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    options.check();
    ModelType type = choice.type();
    long events = ContextLoader.during(type, () -> check(type));
    if (events == 0) {
      terminal.warn("no event ran, so nothing was undone; try a later --end");
    }
    String verdict = terminal.ctrlC().pressed() ? " was interrupted, with" : " passed, with";
    terminal
        .out()
        .println(type.name() + verdict + " no fault in " + Figures.count(events, "event") + ".");
    return ExitCode.DONE;
  }

  private long check(ModelType type) {
    Simulation simulation = options.applyTo(type.build(type.with(choice.words())));
    return terminal.follow(simulation, options.timeLimit(), Simulation::check);
  }
}
