package io.gtw.report.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points of one colour. The {@linkplain Chart.Kind kind} says what their numbers mean. */
public record Trace(String name, List<List<@Nullable Double>> points) {
  public Trace {
    name = Text.clipped(name);
  }

  public Trace(String name) {
    this(name, new ArrayList<>());
  }

  /** A number that is not finite leaves a gap. */
  public void add(double... point) {
    List<@Nullable Double> numbers = new ArrayList<>();
    Arrays.stream(point).forEach(number -> numbers.add(Double.isFinite(number) ? number : null));
    points.add(numbers);
  }
}
