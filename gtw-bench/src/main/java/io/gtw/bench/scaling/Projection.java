package io.gtw.bench.scaling;

import io.gtw.Mode;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.bench.measure.GvtRounds;
import io.gtw.bench.measure.MeasurementException;
import io.gtw.internal.launch.Options;
import java.util.concurrent.atomic.AtomicLong;

/** One optimistic run on modelled cores. */
record Projection(Run run, EqualCores cores, long gvtRounds) {
  /** Fails unless the workers come to the sequential answer. */
  static Projection of(Simulation simulation, int workers, long seed) {
    String expected = simulation.seed(seed).workers(1).mode(Mode.SEQUENTIAL).run().digest();
    EqualCores cores = new EqualCores(seed);
    AtomicLong rounds = new AtomicLong();
    Options.of(simulation).driver = cores;
    GvtRounds.count(simulation, rounds::set);
    Run run = simulation.mode(Mode.OPTIMISTIC).workers(workers).run();
    if (!run.digest().equals(expected)) {
      throw new MeasurementException(
          "%s workers gave the digest %s, and a sequential run %s"
              .formatted(workers, run.digest(), expected));
    }
    return new Projection(run, cores, rounds.get());
  }

  double anEvent(long count) {
    return (double) count / run.committedEvents();
  }

  double aWorker(long count) {
    return (double) count / run.workers();
  }

  double aWorkerAndRound(long count) {
    return aWorker(count) / gvtRounds;
  }
}
