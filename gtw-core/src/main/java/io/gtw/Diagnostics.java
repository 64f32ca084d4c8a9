package io.gtw;

import java.util.List;

/**
 * How the engine spent a run. None of it is repeatable, and its size does not grow with the run.
 *
 * @param timeline at most 512 samples, evenly spread over the wall time
 * @param workers each worker's work, by its number
 * @param pairs the ordered pairs of workers with traffic or buffers; a worker pairs with itself too
 * @param culprits at most 20 LPs, those whose late messages undid the most events first
 * @param migrations how often load balancing moved LPs
 * @param shortages how often an event had to wait for memory
 * @param memoryCapBytes the cap on event buffers and history
 */
public record Diagnostics(
    List<Sample> timeline,
    List<Worker> workers,
    List<Pair> pairs,
    List<Culprit> culprits,
    long migrations,
    long shortages,
    long memoryCapBytes) {
  /** The run's totals after some seconds of wall time, and the memory then in use. */
  public record Sample(
      double seconds, double gvt, long committedEvents, long rolledBackEvents, long memoryBytes) {}

  /**
   * The LPs that a worker had at the end, and its events.
   *
   * @param seconds the wall time for which it ran on a thread of its own
   * @param idleSeconds the part of that with nothing to do
   */
  public record Worker(
      int lps, long committedEvents, long rolledBackEvents, double seconds, double idleSeconds) {}

  /** The messages from one worker to another, and the free buffers of B(from, to) at the end. */
  public record Pair(int from, int to, long messages, long freeBuffers) {}

  /** An LP, its class's name, the rollbacks that its messages began, and the events so undone. */
  public record Culprit(int lp, String type, long rollbacks, long rolledBackEvents) {}
}
