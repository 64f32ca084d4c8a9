package io.gtw;

/**
 * A simulation with parameters, which the command line can run.
 *
 * <p>A model has a constructor without arguments. Its fields marked {@link Parameter} become
 * options, and hold the user's values when {@link #build} is called. A jar offers its models
 * through {@link java.util.ServiceLoader}, each under its class name in lower case with hyphens.
 *
 * <p>A model is {@link Shared}, so its LPs may be inner classes that read the parameters.
 */
@Shared
public interface Model {
  /** One sentence on what is simulated, for the help text. */
  default String description() {
    return "";
  }

  /**
   * Makes the simulation, with its default {@linkplain Simulation#endTime end time}.
   *
   * @throws InputException if the parameters or the files that they name are wrong
   */
  Simulation build();
}
