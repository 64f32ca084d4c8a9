package io.gtw.internal.kernel;

import io.gtw.internal.state.Measurement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The API's side of a run. Unless a method says otherwise, the starting thread calls it. */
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

  /**
   * Sees the LPs once all have started or been restored, before the first event. It is called on a
   * worker's thread while the others stand still.
   */
  void started(List<Lp<?>> lps);

  void output(String channel, String line);

  /** Runs a commit action. */
  void act(Runnable action);

  /** Takes the final state of an LP, whose {@code now()} is its end. */
  void finish(Lp<?> lp);

  /**
   * Adds statistics that have left an LP's state to what remains of those before, and changes
   * neither. The result does not depend on their order. Any thread may call this.
   */
  List<?> fold(List<?> remains, List<Measurement> gone);

  /** Tells a statistic that was made for a new LP when that LP starts. Any thread may call this. */
  void beginAt(double time, Measurement statistic);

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
