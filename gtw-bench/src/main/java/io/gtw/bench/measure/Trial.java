package io.gtw.bench.measure;

import io.gtw.Mode;
import io.gtw.Pool;
import io.gtw.Seams;
import io.gtw.Simulation;
import io.gtw.internal.kernel.GvtPacer;
import java.util.Locale;

/**
 * One way to run a workload optimistically. A number that is 0 is left to the engine.
 *
 * @param gvtEvents a worker asks for GVT after this many events, if not sooner
 */
public record Trial(
    Workload workload, Pool pool, int workers, long fixedBytes, long capBytes, int gvtEvents) {
  /** On every core, with pools that size themselves. */
  public static Trial of(Workload workload, Pool pool) {
    return new Trial(workload, pool, Platform.cores(), 0, 0, 0);
  }

  public Trial onWorkers(int count) {
    return new Trial(workload, pool, count, fixedBytes, capBytes, gvtEvents);
  }

  public Trial fixedAt(long bytes) {
    return new Trial(workload, pool, workers, bytes, capBytes, gvtEvents);
  }

  public Trial cappedAt(long bytes) {
    return new Trial(workload, pool, workers, fixedBytes, bytes, gvtEvents);
  }

  public Trial withGvtEvery(int events) {
    return new Trial(workload, pool, workers, fixedBytes, capBytes, events);
  }

  public String strategy() {
    return pool.name().toLowerCase(Locale.ROOT);
  }

  public Simulation simulation() {
    Simulation simulation = workload.build().mode(Mode.OPTIMISTIC).workers(workers).pool(pool);
    if (fixedBytes > 0) {
      simulation.fixedPools(fixedBytes);
    }
    if (capBytes > 0) {
      simulation.memory(capBytes);
    }
    if (gvtEvents > 0) {
      Seams.drive(simulation, driver -> plain -> driver.apply(GvtPacer.install(plain, gvtEvents)));
    }
    return simulation;
  }
}
