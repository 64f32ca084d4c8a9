package io.gtw;

import io.gtw.internal.run.Executive;

/** Brings events into a {@linkplain Simulation#realtime paced} run. Any thread may use it. */
public final class Injector {
  private final Executive executive;

  Injector(Executive executive) {
    this.executive = executive;
  }

  /** The simulated time that the wall clock stands for now. */
  public double time() {
    return executive.clockTime();
  }

  /**
   * Adds an event at the present {@link #time}, and gives that time.
   *
   * @throws IllegalStateException if the run has ended
   */
  public double inject(int to, Object message) {
    return executive.shared.injections.injectFrom(to, time(), message);
  }

  /**
   * Adds an event at a time to come.
   *
   * @throws IllegalArgumentException if the run has passed that time
   * @throws IllegalStateException if the run has ended
   */
  public void injectAt(int to, double time, Object message) {
    executive.shared.injections.inject(to, time, message);
  }
}
