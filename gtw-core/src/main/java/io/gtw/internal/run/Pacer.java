package io.gtw.internal.run;

import io.gtw.internal.commit.Collector;
import io.gtw.internal.mail.InjectionQueue;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.sync.Signals;

/**
 * Holds GVT to the wall clock, by raising the gate for injections in step with it. Workers may
 * speculate beyond the gate, but commit nothing there. The supervisor owns it.
 */
final class Pacer {
  /** Commits are released at most this often, and at least this often when nothing is due. */
  private static final long SHORTEST_NANOS = 500_000;

  private static final long LONGEST_NANOS = 100_000_000;

  private final RunClock wall;
  private final Barrier barrier;
  private final Collector collector;
  private final InjectionQueue injections;
  private final Signals signals;
  private final double scale;
  private double gate;
  private long raisedAt;

  /** The time of the earliest event that is known not to have committed. */
  private double due = Instant.NEVER;

  private double injected = Instant.NEVER;

  /** The longest that any commit came after its time on the wall clock, in seconds. */
  double worstLateness;

  Pacer(
      RunClock wall,
      Barrier barrier,
      Collector collector,
      InjectionQueue injections,
      Signals signals) {
    this.wall = wall;
    this.barrier = barrier;
    this.collector = collector;
    this.injections = injections;
    this.signals = signals;
    scale = wall.scale;
  }

  /** Notes what has committed and raises the gate if it is time. Gives the nanoseconds to sleep. */
  long pace(long now) {
    double clock = wall.timeAt(now);
    noteCommitted(collector.time(), clock);
    injected = collector.time() > injected ? Instant.NEVER : injected;
    injected = Math.min(injected, injections.takeEarliest());
    due = Math.min(injected, collector.nextTime());
    double next = Math.min(due, barrier.endTime);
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
    injections.raiseGate(gate);
    collector.tick(signals);
    return SHORTEST_NANOS;
  }

  /** Also called when the run has ended. */
  void noteCommitted(double reached, double clock) {
    if (reached > due && due < barrier.endTime) {
      worstLateness = Math.max(worstLateness, (clock - due) / scale);
    }
  }
}
