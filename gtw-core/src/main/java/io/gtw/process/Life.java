package io.gtw.process;

import java.util.ArrayList;
import java.util.List;

/** The steps of one class of job, with their blocks laid out in a row and joined by jumps. */
final class Life {
  /** One step. The turn has moved past it by the time that it runs. */
  interface Step {
    /** Tells whether the job goes on at once. */
    boolean take(Turn turn);
  }

  final Class<?> type;
  final List<Step> steps = new ArrayList<>();

  Life(Class<?> type) {
    this.type = type;
  }
}
