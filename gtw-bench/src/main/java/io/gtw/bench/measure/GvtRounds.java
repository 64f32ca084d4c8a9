package io.gtw.bench.measure;

import io.gtw.Simulation;
import io.gtw.internal.launch.Options;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** Counts the GVT rounds of a run, and spaces them out. */
public final class GvtRounds {
  private GvtRounds() {}

  /** Tells a listener how many there were when a run ends. */
  public static void count(Simulation simulation, LongConsumer listener) {
    Options options = Options.of(simulation);
    options.driver =
        options.driver.andThen(
            outcome -> {
              listener.accept(outcome.counts().gvtRounds);
              return outcome;
            });
  }

  /** Lets a round start only when a period has passed since the last did. */
  static void spaceOut(Simulation simulation, int micros) {
    AtomicLong last = new AtomicLong(System.nanoTime());
    Options.of(simulation).mayStartGvt =
        () -> {
          long before = last.get();
          long now = System.nanoTime();
          return now - before >= 1000L * micros && last.compareAndSet(before, now);
        };
  }
}
