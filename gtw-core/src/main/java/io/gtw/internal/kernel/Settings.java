package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import io.gtw.internal.pool.Strategy;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How to run.
 *
 * @param speculates false if one worker runs every event for good
 * @param memory the cap in bytes
 * @param pools makes the pools from the run's slabs
 * @param checked whether to watch buffers and GVT for faults of the kernel
 * @param inspects whether to run each event twice, watching for faults of the model
 */
public record Settings(
    int workers,
    boolean speculates,
    long seed,
    double endTime,
    double warmUp,
    int zeroDelayLimit,
    long memory,
    Function<Slabs, Strategy> pools,
    boolean checked,
    boolean inspects,
    @Nullable Duration timeLimit,
    Duration patience) {
  public static final int MAX_WORKERS = Event.MAX_PARTNERS;
  public static final int MAX_LPS = Ids.FIRST_CREATED;
}
