package io.gtw.cli.internal.options;

import io.gtw.InputException;
import io.gtw.Simulation;
import io.gtw.loader.internal.model.ModelFinder;
import io.gtw.loader.internal.model.ModelType;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

/** Reads the arguments of {@code gtw run} for a program that does the running itself. */
public final class RunArguments {
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private SimulationOptions options = new SimulationOptions();

  private RunArguments() {}

  /**
   * Builds the simulation that the words after {@code gtw run} stand for. The model's class loader
   * becomes this thread's context class loader, which the workers of a run inherit.
   */
  public static Simulation simulationOf(List<String> words) {
    RunArguments run = new RunArguments();
    try {
      ModelOptions.parse(
          new CommandLine(run).setExpandAtFiles(false),
          warning -> System.err.println("gtw: warning: " + warning),
          words.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new InputException(String.join(" ", words) + ": " + e.getMessage(), e);
    }
    run.options.check();
    Thread.currentThread().setContextClassLoader(run.model.type().type().getClassLoader());
    return run.options.applyTo(run.model.build());
  }

  public static List<String> builtInModels() {
    return new ModelFinder(List.of()).registered().stream().map(ModelType::name).toList();
  }

  /** The values of {@code --partition}. */
  public static List<String> partitions() {
    return List.copyOf(SimulationOptions.partitions().byWord().keySet());
  }
}
