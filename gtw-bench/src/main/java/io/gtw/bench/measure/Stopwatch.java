package io.gtw.bench.measure;

import io.gtw.Progress;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Times a span of a run from its reports of progress, and then interrupts it. The span starts at
 * the second report with committed events, when the pools are carved and the throttle has settled.
 */
final class Stopwatch implements Consumer<Progress> {
  private final double seconds;
  private boolean underWay;
  private @Nullable Progress start;
  private OptionalDouble rate = OptionalDouble.empty();

  Stopwatch(double seconds) {
    this.seconds = seconds;
  }

  @Override
  public void accept(Progress now) {
    if (!underWay) {
      underWay = now.committedEvents() > 0;
    } else if (start == null) {
      start = now;
    } else if (rate.isEmpty() && now.seconds() - start.seconds() >= seconds) {
      long events = now.committedEvents() - start.committedEvents();
      rate = OptionalDouble.of(events / (now.seconds() - start.seconds()));
      Thread.currentThread().interrupt();
    }
  }

  /** Committed events a second, unless the run ended by itself within the span. */
  OptionalDouble rate() {
    return rate;
  }
}
