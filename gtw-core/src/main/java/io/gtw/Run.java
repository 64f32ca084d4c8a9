package io.gtw;

import io.gtw.internal.platform.Machine;
import io.gtw.internal.run.Outcome;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finished run. Its committed events, digest and results depend on the model, the seed, the
 * warm-up and the end time alone, unless it was interrupted; the other figures say how the engine
 * got there.
 */
public final class Run {
  private final Outcome outcome;
  private final Mode mode;
  private final long seed;
  private final long digest;
  private final Results results;
  private final @Nullable Diagnostics diagnostics;

  Run(
      Outcome outcome,
      Mode mode,
      long seed,
      long digest,
      Results results,
      @Nullable Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.outcome = outcome;
    this.mode = mode;
    this.seed = seed;
    this.digest = digest;
    this.results = results;
  }

  /** The model's own figures. */
  public Results results() {
    return results;
  }

  /** A hash, in hex, of every LP's final state and random stream. */
  public String digest() {
    return HexFormat.of().toHexDigits(digest);
  }

  /** Why the run ended. */
  public StopReason stopReason() {
    return StopReason.valueOf(outcome.ending().name());
  }

  /** The simulated time reached: the end time, that of the stop, or that of the last event. */
  public double time() {
    return outcome.time();
  }

  /** The mode that ran at the end. */
  public Mode mode() {
    return mode;
  }

  /** How many workers ran at the end. */
  public int workers() {
    return outcome.workers();
  }

  /** The root of the random streams. */
  public long seed() {
    return seed;
  }

  /** The events that a sequential run would have handled. */
  public long committedEvents() {
    return outcome.counts().committed();
  }

  /** The events that were handled and then undone. */
  public long rolledBackEvents() {
    return outcome.counts().rolledBack;
  }

  /** The committed and the rolled-back events together. */
  public long processedEvents() {
    return outcome.counts().processed;
  }

  /** The rollbacks that a message from an LP's past caused. */
  public long stragglerRollbacks() {
    return outcome.counts().stragglers;
  }

  /** The rollbacks that another rollback caused, by cancelling a message already handled. */
  public long cascadedRollbacks() {
    return outcome.counts().cascades;
  }

  /** The wall time from the first event to the last commit. */
  public double seconds() {
    return outcome.seconds();
  }

  /** Committed events for each second of wall time, since the start or the resumption. */
  public double eventsPerSecond() {
    return seconds() > 0 ? (committedEvents() - outcome.counts().inherited) / seconds() : 0;
  }

  /** The most memory that event buffers and rollback history held at once. */
  public long peakMemoryBytes() {
    return outcome.peakMemoryBytes();
  }

  /** In a paced run, the most seconds by which a commit missed its time on the wall clock. */
  public double lateness() {
    return outcome.lateness();
  }

  /** How the engine spent the run, if that was {@linkplain Simulation#diagnose asked for}. */
  public Optional<Diagnostics> diagnostics() {
    return Optional.ofNullable(diagnostics);
  }

  /** Whether each worker had a CPU of its own. A lone worker is left to the operating system. */
  public boolean pinned() {
    return outcome.pinned();
  }

  /** Whether the system offers huge pages for event buffers. */
  public boolean hugePages() {
    return Machine.offersHugePages();
  }
}
