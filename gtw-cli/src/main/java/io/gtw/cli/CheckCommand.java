package io.gtw.cli;

import io.gtw.Simulation;
import io.gtw.cli.internal.options.ModelOptions;
import io.gtw.cli.internal.options.SimulationOptions;
import io.gtw.loader.internal.model.ModelType;
import io.gtw.loader.internal.text.Format;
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

  @Mixin private ModelOptions modelOptions = new ModelOptions();
  @Mixin private SimulationOptions options = new SimulationOptions();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    options.check();
    ModelType type = modelOptions.type();
    long events = type.withContextLoader(this::check);
    if (events == 0) {
      terminal.warn("no event ran, so nothing was undone; try a later --end");
    }
    String verdict = terminal.ctrlC().pressed() ? " was interrupted, with" : " passed, with";
    terminal
        .out()
        .println(type.name() + verdict + " no fault in " + Format.count(events, "event") + ".");
    return ExitCode.DONE;
  }

  private long check() {
    Simulation simulation = options.applyTo(modelOptions.build());
    return terminal.follow(simulation, options.timeLimit(), Simulation::check);
  }
}
