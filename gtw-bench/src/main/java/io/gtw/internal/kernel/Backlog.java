package io.gtw.internal.kernel;

import java.util.Arrays;

/** Counts pending events. */
public final class Backlog {
  private Backlog() {}

  /** No worker may be running. */
  public static long of(Executive executive) {
    return Arrays.stream(executive.workers).mapToLong(worker -> worker.pending.size()).sum();
  }
}
