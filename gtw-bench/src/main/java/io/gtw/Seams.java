package io.gtw;

import io.gtw.internal.kernel.Counts;
import io.gtw.internal.kernel.Executive;
import io.gtw.internal.kernel.Outcome;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The settings of a simulation that are no part of the API. */
public final class Seams {
  private Seams() {}

  /** Replaces what runs the simulation's executive, given what does so now. */
  public static void drive(
      Simulation simulation, UnaryOperator<Function<Executive, Outcome>> change) {
    simulation.driver = change.apply(simulation.driver);
  }

  /** Replaces the simulation's executive before it runs. */
  public static void refit(Simulation simulation, UnaryOperator<Executive> change) {
    simulation.refit = change;
  }

  /** The LPs that the simulation starts with. */
  public static int lpCountOf(Simulation simulation) {
    return simulation.lpCount;
  }

  /** The end time that the simulation has now. */
  public static double endTimeOf(Simulation simulation) {
    return simulation.endTime;
  }

  /** Tells a listener the kernel's own counts when a run ends. */
  public static void onCounts(Simulation simulation, Consumer<Counts> listener) {
    simulation.driver =
        simulation.driver.andThen(
            outcome -> {
              listener.accept(outcome.counts());
              return outcome;
            });
  }
}
