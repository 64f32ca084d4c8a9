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
 * @param gvtMicros the least time from one GVT round to the next
 */
public record Trial(
    Workload workload, Pool pool, int workers, long fixedBytes, long capBytes, int gvtMicros) {
  /** On every core, with pools that size themselves. */
  public static Trial of(Workload workload, Pool pool) {
    return new Trial(workload, pool, Platform.cores(), 0, 0, 0);
  }

  public Trial onWorkers(int count) {
    return new Trial(workload, pool, count, fixedBytes, capBytes, gvtMicros);
  }

  public Trial fixedAt(long bytes) {
    return new Trial(workload, pool, workers, bytes, capBytes, gvtMicros);
  }

  public Trial cappedAt(long bytes) {
    return new Trial(workload, pool, workers, fixedBytes, bytes, gvtMicros);
  }

  public Trial withGvtEvery(int micros) {
    return new Trial(workload, pool, workers, fixedBytes, capBytes, micros);
  }

  public String strategy() {
    return pool.name().toLowerCase(Locale.ROOT);
  }

  public Simulation simulation() {
    Simulation simulation =
        workload.build().mode(Mode.OPTIMISTIC).workers(workers).pool(pool).balance(false);
    if (fixedBytes > 0) {
      simulation.fixedPools(fixedBytes);
    }
    if (capBytes > 0) {
      simulation.memory(capBytes);
    }
    if (gvtMicros > 0) {
      Seams.refit(simulation, plain -> GvtPacer.install(plain, gvtMicros));
    }
    return simulation;
  }
}
