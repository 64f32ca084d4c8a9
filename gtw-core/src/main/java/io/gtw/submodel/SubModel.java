package io.gtw.submodel;

import io.gtw.SavedBy;
import io.gtw.Saving;
import java.util.ArrayDeque;

/**
 * A whole sequential simulator as one LP. It is never saved, so it is conservative in every mode.
 * Its clock equals {@code now()} whenever its code runs, so its events may ship, send and write
 * output, and {@link #receive} may call into it. Its own events of a time run before an arrival.
 *
 * @param <M> what arrives at its stations
 */
@SavedBy(Saving.NONE)
public abstract class SubModel<M> extends Depot<M> {
  private enum Wake {
    UP
  }

  /** The times of the pending wake-ups, earliest first. A new one is only ever the earliest. */
  private final ArrayDeque<Double> wakeUps = new ArrayDeque<>();

  /** Makes a sub-model. Its {@link #begin} seeds the simulator and schedules its first events. */
  protected SubModel() {}

  /** The simulator, which is the same at each call from the end of {@link #begin} on. */
  protected abstract SequentialSimulator simulator();

  @Override
  final void dispatch(Object message) {
    simulator().advanceTo(now());
    if (message == Wake.UP) {
      wakeUps.pop();
    } else {
      super.dispatch(message);
    }
  }

  @Override
  final void settle() {
    double next = simulator().nextEventTime();
    if (!(next >= (wakeUps.isEmpty() ? Double.POSITIVE_INFINITY : wakeUps.element()))) {
      remind(next, Wake.UP);
      wakeUps.push(next);
    }
    super.settle();
  }
}
