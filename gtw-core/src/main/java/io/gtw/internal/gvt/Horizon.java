package io.gtw.internal.gvt;

import io.gtw.internal.base.CurrentEvent;
import io.gtw.internal.base.Settings;
import io.gtw.internal.memory.Instant;

/**
 * How far a worker may go: for good, and on speculation.
 *
 * <p>Once a worker has read a GVT and then drained its queue, it holds every event of that instant
 * and none of them can be cancelled, since what caused them lies before GVT. So they are safe, and
 * so are those within the {@link LookaheadWindow}.
 */
public final class Horizon {
  public final StopRequests stops = new StopRequests();
  public final LookaheadWindow window;

  /** Nothing that this worker has run before this instant can be undone, whatever GVT is. */
  public final Instant settled = new Instant(0, Instant.START_STEP);

  /** The instant of the latest safe event. */
  public final Instant lastSafe = new Instant(0, Instant.START_STEP);

  /** No later than any send that a risk-free LP withholds. */
  public final Instant earliestWithheld = Instant.never();

  /** Whether so much output waits that only the events which GVT waits for should run. */
  public boolean outputIsFull;

  private final Throttle throttle;
  private final Throttle.Backlog history;
  private final DeferredEvents deferred;
  private final boolean speculates;
  public final Instant gvt;
  public final Instant end;

  /** The end, or the hold of a request to stop. */
  private final Instant limit = Instant.never();

  /** No other worker can affect events before this. */
  public final Instant proven = new Instant(0, 0);

  /** Events before this are safe. */
  private final Instant safe = new Instant(0, 0);

  /** No speculation from this time on, until GVT reaches the instant. */
  private final Instant doubt = Instant.never();

  /** In a paced run, the time from which events may still come from outside. */
  private double pace = Instant.NEVER;

  private double speculateBefore;
  private boolean paused;
  private boolean failed;

  public Horizon(
      Settings settings,
      Instant gvt,
      Instant end,
      LookaheadWindow window,
      Throttle throttle,
      Throttle.Backlog history,
      DeferredEvents deferred) {
    speculates = settings.protocol().speculates();
    this.gvt = gvt;
    this.end = end;
    this.window = window;
    this.throttle = throttle;
    this.history = history;
    this.deferred = deferred;
  }

  public boolean isSafe(double time, long event) {
    return safe.isAfterEvent(time, event);
  }

  public boolean allowsSpeculation(double time) {
    return time < speculateBefore;
  }

  /** Takes note of a new GVT, and says whether it calls for a barrier. */
  public boolean advance() {
    window.outdate();
    paused = false;
    if (!doubt.isAfter(gvt)) {
      doubt.set(Instant.NEVER, 0);
    }
    return gvt.isBetweenEvents() || !end.isAfter(gvt);
  }

  public void setPace(double time) {
    pace = time;
  }

  /** Works out both bounds anew. Called before each batch, and when anything here changes. */
  public void update() {
    limit.set(end);
    limit.lowerTo(stops.hold);
    proven.set(gvt.time(), gvt.step() + 1);
    proven.raiseTo(window.end, 0);
    proven.lowerTo(limit);
    proven.lowerTo(pace, 0);
    safe.set(proven);
    if (outputIsFull) {
      safe.lowerTo(gvt.time(), gvt.step() + 1);
    }
    safe.lowerTo(earliestWithheld);
    if (safe.isAfter(deferred.earliest)) {
      deferred.putBack();
    }
    speculateBefore = 0;
    if (failed) {
      safe.set(0, 0);
    } else if (speculates && !paused && !outputIsFull) {
      speculateBefore = Math.min(limit.time(), doubt.time());
      speculateBefore = Math.min(speculateBefore, throttle.boundOn(history));
    }
  }

  /** Keeps speculation short of an event that cannot run until it is safe. */
  public void waitFor(double time, int step) {
    doubt.lowerTo(time, step);
    update();
  }

  /** Ends speculation until GVT advances. */
  public void pauseSpeculation() {
    paused = true;
    update();
  }

  /** Runs nothing more after a safe event has failed, and lets GVT pass just that instant. */
  public void fail(double time, int step) {
    failed = true;
    // What has run at that instant must not be undone, since it would never run again.
    settled.raiseTo(time, step + 1);
    stops.add(time, step, time);
    update();
  }

  /** Stops the run at a time, or if that is now after the running event's instant. */
  public void requestStop(CurrentEvent current, double stopTime) {
    double time = current.now;
    int step = current.step();
    current.onUndo(
        () -> {
          stops.remove(time, step, stopTime);
          update();
        });
    stops.add(time, step, stopTime);
    update();
  }

  /** Called when the window's ration is spent. */
  public void closeWindow() {
    if (window.end > 0) {
      window.close(lastSafe.time());
      update();
    }
  }

  /** The earliest instant from which this worker could undo of its own accord, given a GVT. */
  public Instant undoableFrom(Instant latestGvt) {
    Instant from = new Instant(latestGvt.time(), latestGvt.step());
    from.raiseTo(lastSafe.time(), lastSafe.step());
    from.raiseTo(settled.time(), settled.step());
    return from;
  }

  /** Turns the instant of the first pending event into the one to report. */
  public void holdBack(Instant earliest) {
    earliest.lowerTo(stops.hold);
    earliest.lowerTo(pace, 0);
    if (failed) {
      earliest.set(stops.hold);
    }
  }
}
