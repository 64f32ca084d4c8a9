package io.gtw;

import io.gtw.internal.launch.Launch;
import io.gtw.internal.launch.Options;
import io.gtw.internal.run.Executive;

/**
 * A run that its caller advances step by step, as co-simulation needs. Between steps no worker is
 * running, and every LP is in its committed state. Any number of steps give the same result as one
 * run. One thread at a time may use it.
 */
public final class Session implements AutoCloseable {
  private final Launch launch;
  private final RunBinding binding;
  private final Executive executive;
  private final double endTime;
  private double time;
  private boolean closed;

  Session(Options options, RunBinding binding) {
    this.binding = binding;
    launch = Boundary.get(() -> new Launch(options, binding));
    endTime = options.endTime;
    executive = Boundary.get(launch::openForSteps);
    advanceTo(options.resumed == null ? 0 : options.resumed.header.time());
  }

  /** The time that the run has reached. Every event before it has run. */
  public double time() {
    return time;
  }

  /** The time of the earliest pending event; infinite if there is none. */
  public double nextEventTime() {
    requireOpen();
    return executive.nextEventTime();
  }

  /** Whether an LP's request, or an interrupt, has ended the run. Further steps do nothing. */
  public boolean isStopped() {
    return executive.isStopped();
  }

  /**
   * Runs every event before a time, or before the simulation's end time if that is earlier.
   *
   * @throws IllegalArgumentException if the time is past
   * @throws SimulationException if the model fails, which closes the session
   */
  public void advanceTo(double target) {
    if (!(target >= time)) {
      throw new IllegalArgumentException(
          "cannot advance to time %s: the run has reached %s".formatted(target, time));
    }
    advance(target + 0.0, target + 0.0);
  }

  /**
   * Runs all events at the time of the earliest. An event can then be injected only after that
   * time.
   *
   * @return whether there was such an event before the end time
   */
  public boolean advanceToNextEvent() {
    double next = nextEventTime();
    if (next >= endTime || isStopped()) {
      return false;
    }
    advance(Math.nextUp(next), next);
    return true;
  }

  private void advance(double before, double shown) {
    requireOpen();
    try {
      Boundary.run(() -> launch.advance(executive, Math.min(before, endTime)));
      time = isStopped() ? executive.time() : Math.min(shown, endTime);
    } catch (Throwable failure) {
      close();
      throw failure;
    }
  }

  /**
   * Adds an event from outside the model, which no lookahead binds.
   *
   * @throws IllegalArgumentException if the time is past, there is no such LP, or the message
   *     cannot be sent
   */
  public void inject(int to, double at, Object message) {
    requireOpen();
    executive.shared.injections.inject(to, at, message);
  }

  /**
   * An LP in its committed state, to read and not to change.
   *
   * @throws IllegalArgumentException if no LP has this id now
   */
  public <T> T lp(int id, Class<T> type) {
    requireOpen();
    return type.cast(executive.livingLp(id));
  }

  /** Ends the run where it stands, gathers its results, and closes the session. */
  public Run finish() {
    requireOpen();
    try {
      return binding.runOf(Boundary.get(() -> launch.finish(executive, time)));
    } finally {
      close();
    }
  }

  /** Frees the run's memory. Without a {@link #finish} before it, output files are not written. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      launch.close(executive);
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
  }
}
