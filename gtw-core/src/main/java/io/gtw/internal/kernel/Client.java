package io.gtw.internal.kernel;

import org.jspecify.annotations.Nullable;

/** The API's side of a run. But for {@link #savingOf}, it is called on the starting thread. */
public interface Client {
  /** A way to save state. */
  enum Saving {
    COPY,
    PERIODIC,
    INCREMENTAL,
    REVERSE,
    NONE
  }

  /** The way that the modeller chose for a class of LP, if any. Any thread may call this. */
  @Nullable Saving savingOf(Class<?> type);

  /** How an LP of the start begins in a mixed run; null to speculate. Any thread may call this. */
  @Nullable Conduct conductOf(int id);

  void output(String channel, String line);

  /** Runs a commit action. */
  void act(Runnable action);

  /** Takes the final state of an LP, whose {@code now()} is its end. */
  void finish(Lp<?> lp);

  /** Passes on the output that has been buffered. */
  void flush();

  void progress(
      double time, long committedEvents, long rolledBackEvents, long memoryBytes, double seconds);

  /** Each LP's worker, if this many run. */
  int[] placement(int workers);

  /** Notes a decision of the engine's. */
  void log(String line);

  void warn(String warning);
}
