package io.gtw.process;

import org.jspecify.annotations.Nullable;

/** All that there is of a job between its turns: its record, its next step and its servers. */
record Paused(Object job, int step, @Nullable Claim claim) {
  /** When the job asked for its latest server, and its claims on those that it held before. */
  record Claim(double since, @Nullable Claim outer) {}
}
