package io.gtw.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gtw.Results;
import io.gtw.Simulation;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Ten runs, with seeds 1 to 10, against which to hold a value from theory. */
public final class Replications {
  private static final int COUNT = 10;

  /** Student's t for 99% and 9 degrees of freedom. */
  private static final double T = 3.250;

  private final List<Results> runs;

  public Replications(Simulation simulation) {
    simulation.workers(1);
    runs =
        IntStream.rangeClosed(1, COUNT).mapToObj(i -> simulation.seed(i).run().results()).toList();
  }

  public void assertCovers(String name, double theory) {
    assertCovers(name, results -> results.number(name), theory);
  }

  /** The interval must also be narrow, or it would cover anything. */
  public void assertCovers(String name, ToDoubleFunction<Results> figure, double theory) {
    double mean = runs.stream().mapToDouble(figure).sum() / COUNT;
    double squares = runs.stream().mapToDouble(figure).map(x -> (x - mean) * (x - mean)).sum();
    double halfWidth = T * Math.sqrt(squares / (COUNT - 1) / COUNT);
    System.out.printf("%s: %.5f ± %.5f, theory %.5f%n", name, mean, halfWidth, theory);

    assertThat(mean).as(name).isCloseTo(theory, within(halfWidth));
    assertThat(halfWidth).as("half-width of " + name).isLessThan(0.05 * theory);
  }
}
