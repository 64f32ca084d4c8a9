package io.gtw.process;

import io.gtw.Prioritised;
import org.jspecify.annotations.Nullable;

/** All that there is of a job between its turns: its record, its next step and its servers. */
record Paused(Object job, int step, @Nullable Claim claim) implements Prioritised {
  /** When the job asked for its latest server, and its claims on those that it held before. */
  record Claim(double since, @Nullable Claim outer) {}

  @Override
  public int priority() {
    return Prioritised.priorityOf(job);
  }
}
