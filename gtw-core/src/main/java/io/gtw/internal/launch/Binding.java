package io.gtw.internal.launch;

import io.gtw.internal.kernel.Lp;
import io.gtw.internal.kernel.LpClient;
import io.gtw.internal.run.Executive;
import io.gtw.internal.run.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one run needs of the API's own types, which this package cannot name. Unless a method says
 * otherwise, the starting thread calls it.
 */
public interface Binding extends LpClient {
  /** A binding for another run of the same simulation, which reports no progress. */
  Binding forPilot();

  Lp<?> make(int id);

  /** Words for a statistic; null for any other object. Any thread may call this. */
  @Nullable String describeStatistic(Object object);

  /**
   * Takes the statistics of an LP that has ended at a time into the results, and gives the hash of
   * its state from before its {@code finish}, which it then calls if asked.
   */
  long gather(Lp<?> lp, double end, boolean callsFinish);

  /** The results so far, as a checkpoint holds them. */
  List<?> results();

  void restoreResults(List<?> contents);

  /** Called once the workers have stopped for good, before the LPs that are left are gathered. */
  void endAt(double time, Executive executive, Outcome outcome);

  /** Works out the figures that follow from those of the LPs. */
  void conclude();

  /** Of what statistics have not counted. Events at the end time itself do not run. */
  void warnOfResults(double span, boolean atEndTime);

  void progress(double time, long committed, long rolledBack, long bytes, double seconds);
}
