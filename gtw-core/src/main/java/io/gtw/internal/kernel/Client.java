package io.gtw.internal.kernel;

import org.jspecify.annotations.Nullable;

/** The API's side of a run. But for {@link #savingOf}, it is called on the starting thread. */
public interface Client {
  /** A way to save state. */
  enum Saving {
    COPY,
    PERIODIC,
    INCREMENTAL,
    REVERSE
  }

  /** The way that the modeller chose for a class of LP, if any. Any thread may call this. */
  @Nullable Saving savingOf(Class<?> type);

  void output(String channel, String line);

  /** Runs a commit action. */
  void act(Runnable action);

  /** Takes the final state of an LP, whose {@code now()} is its end. */
  void finish(Lp<?> lp);

  void progress(double time, long committedEvents, double seconds);

  void warn(String warning);
}
