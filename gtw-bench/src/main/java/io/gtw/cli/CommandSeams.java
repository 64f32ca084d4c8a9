package io.gtw.cli;

import io.gtw.InputException;
import io.gtw.Simulation;
import io.gtw.sweep.internal.model.Catalogue;
import io.gtw.sweep.internal.model.ModelType;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

/** What {@code gtw run} knows of models and options, without the running. */
public final class CommandSeams {
  @Mixin private ModelChoice choice = new ModelChoice();
  @Mixin private SimulationOptions options = new SimulationOptions();

  private CommandSeams() {}

  /** The simulation that a model's name and options stand for. */
  public static Simulation simulationOf(List<String> words) {
    CommandSeams run = new CommandSeams();
    CommandLine parser = new CommandLine(run).setExpandAtFiles(false);
    String[] arguments = words.toArray(String[]::new);
    try {
      parser.setUnmatchedArgumentsAllowed(true).parseArgs(arguments);
      run.choice.load(parser.getCommandSpec(), warning -> {});
      parser.setUnmatchedArgumentsAllowed(false).parseArgs(arguments);
    } catch (ParameterException e) {
      throw new InputException(String.join(" ", words) + ": " + e.getMessage(), e);
    }
    ModelType type = run.choice.type();
    return run.options.applyTo(type.build(type.with(run.choice.words())));
  }

  public static List<String> builtInModels() {
    return new Catalogue(List.of()).registered().stream().map(ModelType::name).toList();
  }

  /** The values of {@code --partition}. */
  public static List<String> partitions() {
    List<String> names = new ArrayList<>();
    new SimulationOptions.Partitions().forEach(names::add);
    return names;
  }
}
