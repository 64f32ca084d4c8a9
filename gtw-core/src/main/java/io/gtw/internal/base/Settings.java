package io.gtw.internal.base;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import io.gtw.internal.pool.Strategy;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How to run.
 *
 * @param realtime simulated time for each second of wall time; 0 to run flat out
 * @param memory the cap in bytes
 * @param pools makes the pools from the run's slabs
 * @param checked whether to watch buffers and GVT for faults of the kernel
 * @param diagnosed whether to keep what the run's diagnostics need
 * @param inspected whether each event runs twice and is watched for faults of the model
 */
public record Settings(
    int workers,
    Protocol protocol,
    AutoTuning tuning,
    Lookahead lookahead,
    long seed,
    double realtime,
    double warmUp,
    int zeroDelayLimit,
    long memory,
    Function<Slabs, Strategy> pools,
    boolean checked,
    boolean diagnosed,
    boolean inspected,
    @Nullable Duration timeLimit,
    Duration patience,
    BooleanSupplier mayStartGvt) {
  public static final int MAX_WORKERS = Event.MAX_PARTNERS;
  public static final int MAX_LPS = Ids.FIRST_CREATED;

  public int workersAtFirst() {
    return tuning.startsAlone() ? 1 : workers;
  }

  public boolean isPaced() {
    return realtime > 0;
  }
}
