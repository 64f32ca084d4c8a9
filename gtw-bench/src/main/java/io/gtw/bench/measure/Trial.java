package io.gtw.bench.measure;

import io.gtw.Mode;
import io.gtw.Pool;
import io.gtw.Simulation;
import io.gtw.loader.internal.text.KebabCase;
import java.util.List;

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
    return KebabCase.of(pool);
  }

  /** Equal for trials that set the same options, and so can reuse one simulation. */
  List<Object> optionsSet() {
    return List.of(workload, fixedBytes > 0, capBytes > 0, gvtMicros > 0);
  }

  public Simulation applyTo(Simulation simulation) {
    simulation.mode(Mode.OPTIMISTIC).workers(workers).pool(pool).balance(false);
    if (fixedBytes > 0) {
      simulation.fixedPools(fixedBytes);
    }
    if (capBytes > 0) {
      simulation.memory(capBytes);
    }
    if (gvtMicros > 0) {
      GvtRounds.spaceOut(simulation, gvtMicros);
    }
    return simulation;
  }
}
