package io.gtw.ssj;

import io.gtw.submodel.SequentialSimulator;
import umontreal.ssj.simevents.Simulator;

/** An SSJ simulator that a sub-model drives, in place of {@code start()}. It suits any model. */
final class SteppedSimulator extends Simulator implements SequentialSimulator {
  SteppedSimulator() {
    init();
  }

  @Override
  public double nextEventTime() {
    return stopped || eventList.isEmpty() ? Double.POSITIVE_INFINITY : eventList.getFirst().time();
  }

  @Override
  public void advanceTo(double time) {
    while (nextEventTime() <= time) {
      removeFirstEvent().actions();
    }
    currentTime = time;
  }
}
