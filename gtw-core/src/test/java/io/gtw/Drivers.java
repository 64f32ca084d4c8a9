package io.gtw;

import io.gtw.internal.kernel.Executive;
import io.gtw.internal.kernel.Outcome;
import java.util.function.Function;

/** Lets a test in another package put a scheduler in the place of a simulation's threads. */
public final class Drivers {
  private Drivers() {}

  public static void set(Simulation simulation, Function<Executive, Outcome> driver) {
    simulation.driver = driver;
  }
}
