package io.gtw.internal.run;

/** Hears, once a run has ended, how its workers spent it. */
public interface DiagnosticsSink {
  /** Called for each worker in turn. */
  void worker(int lps, long committed, long rolledBack, double seconds, double idleSeconds);

  void pair(int from, int to, long messages, long freeBuffers);

  /** Called for each of the LPs that caused the most to be undone, the worst first. */
  void culprit(int lp, String type, long rollbacks, long rolledBackEvents);
}
