package io.gtw.bench.scaling;

import io.gtw.internal.sync.GvtFlag;
import io.gtw.internal.sync.MessageQueue;
import io.gtw.internal.worker.SharedState;
import io.gtw.internal.worker.Worker;
import java.util.ArrayList;
import java.util.List;

/**
 * A real worker whose step comes in two halves, so that time can pass between them. {@link #step}
 * stops short of what other workers would see, and {@link #endStep} publishes and reports.
 */
final class ModelledWorker extends Worker {
  /** When its next half is due, in the time that one event takes. */
  double clock;

  private final SharedState run;
  private final SharedLines lines;
  private final List<long[]> arrived = new ArrayList<>();
  private long flagSeen;
  private boolean midStep;
  private boolean modelled = true;

  ModelledWorker(SharedState run, int id, SharedLines lines) {
    super(run, id);
    this.run = run;
    this.lines = lines;
  }

  boolean isMidStep() {
    return midStep;
  }

  /** From now on its steps are whole, and nothing is counted. */
  void stopModelling() {
    modelled = false;
  }

  @Override
  protected boolean readFlag() {
    if (!modelled) {
      return super.readFlag();
    }
    touchFlag();
    boolean moved = super.readFlag();
    flagSeen = run.flag.read();
    return moved;
  }

  @Override
  protected boolean receive() {
    if (modelled) {
      countArrivals(run.queues[id]);
    }
    return super.receive();
  }

  /** Nobody else runs, so the batches go back in the order in which they came. */
  private void countArrivals(MessageQueue queue) {
    for (long[] batch = queue.poll(); batch != null; batch = queue.poll()) {
      arrived.add(batch);
      lines.received(batch);
    }
    if (!arrived.isEmpty()) {
      lines.drained();
      arrived.forEach(queue::publish);
      arrived.clear();
    }
  }

  @Override
  protected void publish() {
    midStep = modelled;
    if (!midStep) {
      super.publish();
    }
  }

  @Override
  protected boolean report() {
    return !midStep && super.report();
  }

  /** Says whether it reported. */
  boolean endStep() {
    midStep = false;
    super.publish();
    if (gvt.isReportDue()) {
      touchFlag();
    }
    if (!super.report()) {
      return false;
    }
    flagSeen = run.flag.read();
    if (!GvtFlag.isUp(flagSeen)) {
      lines.endedRound(run.placement.active);
    }
    return true;
  }

  private void touchFlag() {
    if (run.flag.read() != flagSeen) {
      lines.sawFlagChange();
    }
  }
}
