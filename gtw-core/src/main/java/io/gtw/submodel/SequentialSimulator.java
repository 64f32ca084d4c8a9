package io.gtw.submodel;

/** What a {@link SubModel} needs of a simulator that has its own clock and event list. */
public interface SequentialSimulator {
  /** The time of its earliest pending event; infinite if there is none. */
  double nextEventTime();

  /** Runs every event up to and including a time, and leaves the clock at that time. */
  void advanceTo(double time);
}
