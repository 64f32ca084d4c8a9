package io.gtw.internal.memory;

/**
 * A point in the order of events: a time, and a step within that time. Events of zero-delay depth d
 * are at step 2d + 2, and none of them can cause another at the same instant. The odd steps lie
 * between events, and are where a run can stop. Mutable, so that GVT costs no allocation; owned by
 * one thread.
 */
public final class Instant {
  public static final double NEVER = Double.POSITIVE_INFINITY;

  /** The step of {@code start()}, before the events of time 0. */
  public static final int START_STEP = 0;

  /** The step of an event sent with a delay, and the distance to one sent without. */
  public static final int STEP = 2;

  private double time;
  private int step;

  public Instant(double time, int step) {
    this.time = time;
    this.step = step;
  }

  public static Instant never() {
    return new Instant(NEVER, 0);
  }

  public double time() {
    return time;
  }

  public int step() {
    return step;
  }

  public boolean isBetweenEvents() {
    return step % STEP != 0;
  }

  public boolean isAfter(double otherTime, int otherStep) {
    return time > otherTime || (time == otherTime && step > otherStep);
  }

  public boolean isAfter(Instant other) {
    return isAfter(other.time, other.step);
  }

  /** Reads the event's buffer only if the times tie. */
  public boolean isAfterEvent(double eventTime, long event) {
    return time > eventTime || (time == eventTime && step > Event.step(event));
  }

  public void set(double newTime, int newStep) {
    time = newTime;
    step = newStep;
  }

  public void set(Instant other) {
    set(other.time, other.step);
  }

  public void lowerTo(double otherTime, int otherStep) {
    if (isAfter(otherTime, otherStep)) {
      set(otherTime, otherStep);
    }
  }

  public void lowerTo(Instant other) {
    lowerTo(other.time, other.step);
  }

  public void raiseTo(double otherTime, int otherStep) {
    if (!isAfter(otherTime, otherStep)) {
      set(otherTime, otherStep);
    }
  }

  @Override
  public String toString() {
    return time + "/" + step;
  }
}
