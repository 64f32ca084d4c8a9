package io.gtw.internal.kernel;

import io.gtw.internal.memory.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * How far a worker may go: for good, and on speculation.
 *
 * <p>Once a worker has read a GVT and then drained its queue, it holds every event of that instant
 * and none of them can be cancelled, since what caused them lies before GVT. So they are safe.
 *
 * <p>A stop lies between two instants of events. Its worker never reports beyond it, so GVT comes
 * to rest there, unless the event that asked for it is undone first.
 */
final class Horizon {
  private final boolean speculates;
  private final Instant gvt;
  private final History history;
  private final Throttle throttle;
  private final Instant end;
  private final List<Instant> requests = new ArrayList<>();

  /** The end, or the earliest stop. */
  private final Instant limit = Instant.never();

  /** Events before this are safe. */
  private final Instant safe = new Instant(0, 0);

  /** No speculation from this time on, until GVT reaches the instant. */
  private final Instant doubt = Instant.never();

  private double speculateBefore;
  private boolean starved;
  private boolean failed;

  Horizon(Worker worker) {
    speculates = worker.executive.settings.speculates();
    gvt = worker.gvt.value();
    history = worker.history;
    throttle = worker.throttle;
    end = new Instant(worker.executive.settings.endTime(), 0);
    update();
  }

  boolean isSafe(double time, long event) {
    return safe.isAfterEvent(time, event);
  }

  boolean allowsSpeculation(double time) {
    return time < speculateBefore;
  }

  /** Takes note of a new GVT, and says whether the run is over. */
  boolean advance() {
    starved = false;
    if (!doubt.isAfter(gvt)) {
      doubt.set(Instant.NEVER, 0);
    }
    updateSafe();
    return isOver(gvt);
  }

  boolean isOver(Instant reached) {
    return reached.isBetweenEvents() || !end.isAfter(reached);
  }

  /** Called before each batch. */
  void limitSpeculation() {
    speculateBefore =
        starved || failed
            ? 0
            : Math.min(Math.min(limit.time(), doubt.time()), throttle.boundOn(history));
  }

  /** Keeps speculation short of an event that cannot run until it is safe. */
  void waitFor(double time, int step) {
    doubt.lowerTo(time, step);
    limitSpeculation();
  }

  /** Ends speculation until GVT advances. */
  void starve() {
    starved = true;
    limitSpeculation();
  }

  /** Stops the run after the instant of the running event, unless that event is undone. */
  void requestStop(Context context) {
    Instant stop = new Instant(context.now, context.step() + 1);
    if (context.speculative) {
      context.onUndo(
          () -> {
            requests.remove(stop);
            update();
          });
    }
    requests.add(stop);
    limit.lowerTo(stop);
    updateSafe();
    limitSpeculation();
  }

  boolean hasRequestAt(Instant stop) {
    return requests.stream().anyMatch(at -> !at.isAfter(stop) && !stop.isAfter(at));
  }

  /** Stops the run after an instant of events, for good. */
  void stopAfter(double time, int step) {
    end.lowerTo(time, step + 1);
    update();
    limitSpeculation();
  }

  /** Runs nothing more after a safe event has failed, and lets GVT pass just that instant. */
  void fail(double time, int step) {
    failed = true;
    stopAfter(time, step);
  }

  /** Turns the instant of the first pending event into the one to report. */
  void holdBack(Instant earliest) {
    if (failed || (limit.isBetweenEvents() && earliest.isAfter(limit))) {
      earliest.set(limit);
    }
  }

  private void update() {
    limit.set(end);
    requests.forEach(limit::lowerTo);
    updateSafe();
  }

  private void updateSafe() {
    safe.set(limit);
    if (failed) {
      safe.set(0, 0);
    } else if (speculates) {
      safe.lowerTo(gvt.time(), gvt.step() + 1);
    }
  }
}
