package io.gtw.internal.worker;

import io.gtw.internal.balance.Activity;
import java.util.List;
import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import jdk.jfr.Timespan;

/**
 * Tells Flight Recorder what the kernel does. The classes of its events are slow to load, so they
 * are touched only once a recorder exists. Any thread may call it.
 */
public final class FlightEvents {
  private static final int LEAST_STORM = 1000;
  private static final boolean AVAILABLE = ModuleLayer.boot().findModule("jdk.jfr").isPresent();

  @Category("GTW")
  @StackTrace(false)
  abstract static class OfGtw extends Event {}

  @Name("io.gtw.GvtRound")
  @Label("GVT Round")
  @Description("GVT has advanced")
  static final class GvtRound extends OfGtw {
    @Label("GVT")
    double gvt;

    @Label("Since the Round Before")
    @Timespan
    long interval;
  }

  @Name("io.gtw.RollbackStorm")
  @Label("Rollback Storm")
  @Description("In some 20 ms, a worker undid more events than it committed")
  static final class RollbackStorm extends OfGtw {
    @Label("Worker")
    int worker;

    @Label("Committed Events")
    long committed;

    @Label("Rolled-Back Events")
    long rolledBack;
  }

  @Name("io.gtw.Cancelback")
  @Label("Cancelback")
  @Description("Memory was short, so a worker undid its work furthest in the future")
  static final class CancelledBack extends OfGtw {
    @Label("Worker")
    int worker;

    @Label("From Simulated Time")
    double from;

    @Label("Rolled-Back Events")
    long rolledBack;
  }

  @Name("io.gtw.Migration")
  @Label("Migration")
  @Description("LPs have moved between workers")
  static final class Moved extends OfGtw {
    @Label("GVT")
    double gvt;

    @Label("LPs")
    int lps;

    @Label("Workers")
    int workers;

    @Label("Pause")
    @Timespan
    long pause;
  }

  private static volatile boolean recorded;

  private FlightEvents() {}

  /**
   * Looks whether a recorder exists by now. The supervisor does so at the start, and at each tick.
   */
  public static void refresh() {
    recorded = AVAILABLE && FlightRecorder.isInitialized();
  }

  /** Takes what it gave the time before, or 0. */
  static long gvtAdvanced(double gvt, long previous) {
    if (!recorded) {
      return 0;
    }
    long now = System.nanoTime();
    GvtRound event = new GvtRound();
    event.gvt = gvt;
    event.interval = previous == 0 ? 0 : now - previous;
    event.commit();
    return now;
  }

  /** Takes the workers' answers to two ticks in a row. */
  public static void recordStorms(List<Activity> before, List<Activity> after) {
    refresh();
    for (int worker = 0; recorded && worker < before.size(); worker++) {
      RollbackStorm event = new RollbackStorm();
      event.worker = worker;
      event.committed = after.get(worker).committed() - before.get(worker).committed();
      event.rolledBack = after.get(worker).rolledBack() - before.get(worker).rolledBack();
      if (event.rolledBack > Math.max(LEAST_STORM, event.committed)) {
        event.commit();
      }
    }
  }

  static void cancelledBack(int worker, double from, long rolledBack) {
    if (!recorded) {
      return;
    }
    CancelledBack event = new CancelledBack();
    event.worker = worker;
    event.from = from;
    event.rolledBack = rolledBack;
    event.commit();
  }

  public static void migrated(int lps, int workers, double gvt, long nanos) {
    if (!recorded) {
      return;
    }
    Moved event = new Moved();
    event.gvt = gvt;
    event.lps = lps;
    event.workers = workers;
    event.pause = nanos;
    event.commit();
  }
}
