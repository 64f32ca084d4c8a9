package io.gtw.cli;

import io.gtw.cli.internal.options.ModelOptions;
import io.gtw.loader.internal.model.ModelType;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gtw run}. */
@Command(
    name = "run",
    customSynopsis = "gtw run MODEL [options]",
    description = "Run a model once and print its results.",
    footer = {
      "Examples:",
      "  gtw run phold --lps 1024 --end 5000 --workers 2",
      "  gtw run circuit --netlist adder.bench --cycles 1000 --output sums.txt",
      "  gtw run Airport.java --seed 7 --json",
      "  gtw run harbour --classpath models.jar --time-limit 5m"
    })
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ModelOptions modelOptions = new ModelOptions();
  @Mixin private SingleRun run = new SingleRun();

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ModelType type = modelOptions.type();
    return type.withContextLoader(() -> run.execute(terminal, modelOptions.spec(), type, null));
  }
}
