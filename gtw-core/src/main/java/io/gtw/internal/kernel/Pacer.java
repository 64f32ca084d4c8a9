package io.gtw.internal.kernel;

import io.gtw.internal.memory.Instant;

/**
 * Holds GVT to the wall clock, by raising the inlet's gate in step with it. Workers may speculate
 * beyond the gate, but commit nothing there. The supervisor owns it.
 */
final class Pacer {
  /** Commits are released at most this often, and at least this often when nothing is due. */
  private static final long SHORTEST_NANOS = 500_000;

  private static final long LONGEST_NANOS = 100_000_000;

  private final Executive executive;
  private final double scale;
  private double gate;
  private long raisedAt;

  /** The time of the earliest event that is known not to have committed. */
  private double due = Instant.NEVER;

  private double injected = Instant.NEVER;
  private double worstLateness;

  Pacer(Executive executive) {
    this.executive = executive;
    scale = executive.settings.realtime();
  }

  /** The simulated time that the wall clock stands for. */
  static double timeAt(Executive executive, long now) {
    long startedAt = executive.startedAt;
    double seconds = startedAt == 0 ? 0 : Math.max(0, now - startedAt) / 1e9;
    return executive.origin + seconds * executive.settings.realtime();
  }

  /** Notes what has committed and raises the gate if it is time. Gives the nanoseconds to sleep. */
  long pace(long now) {
    Collector collector = executive.collector;
    double clock = timeAt(executive, now);
    noteCommitted(collector.time(), clock);
    injected = collector.time() > injected ? Instant.NEVER : injected;
    injected = Math.min(injected, executive.inlet.takeEarliest());
    due = Math.min(injected, collector.nextTime());
    double next = Math.min(due, executive.intermission.endTime());
    if (collector.time() < gate && next < gate) {
      // The workers are still on their way to the gate, and will wake us.
      return SHORTEST_NANOS;
    }
    double untilDue = (next - clock) / scale * 1e9;
    long wait = (long) Math.min(untilDue + 1, (double) (LONGEST_NANOS - (now - raisedAt)));
    wait = Math.max(wait, SHORTEST_NANOS - (now - raisedAt));
    if (wait > 0) {
      return wait;
    }
    gate = clock;
    raisedAt = now;
    executive.inlet.raiseGate(gate);
    collector.tick(executive.signals);
    return SHORTEST_NANOS;
  }

  /** Also called when the run has ended. */
  void noteCommitted(double reached, double clock) {
    if (reached > due && due < executive.intermission.endTime()) {
      worstLateness = Math.max(worstLateness, (clock - due) / scale);
    }
  }

  /** The longest that any commit came after its time on the wall clock, in seconds. */
  double worstLateness() {
    return worstLateness;
  }
}
