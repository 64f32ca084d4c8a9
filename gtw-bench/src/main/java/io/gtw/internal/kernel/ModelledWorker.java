package io.gtw.internal.kernel;

import io.gtw.internal.sync.GvtFlag;
import io.gtw.internal.sync.MessageQueue;
import java.util.ArrayList;
import java.util.List;

/**
 * A real worker whose step comes in two halves, so that time can pass between them. {@link #step}
 * stops short of what other workers would see, and {@link #endStep} publishes and reports.
 */
final class ModelledWorker extends Worker {
  /** When its next half is due, in the time that one event takes. */
  double clock;

  private final SharedLines lines;
  private final List<long[]> arrived = new ArrayList<>();
  private long flagSeen;
  private boolean midStep;
  private boolean modelled = true;

  ModelledWorker(Executive executive, int id, SharedLines lines) {
    super(executive, id);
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
  boolean readFlag() {
    if (!modelled) {
      return super.readFlag();
    }
    touchFlag();
    boolean moved = super.readFlag();
    flagSeen = executive.flag.read();
    return moved;
  }

  @Override
  boolean receive() {
    if (modelled) {
      countArrivals(executive.queues[id]);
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
  void publish() {
    midStep = modelled;
    if (!midStep) {
      super.publish();
    }
  }

  @Override
  boolean report() {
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
    flagSeen = executive.flag.read();
    if (!GvtFlag.isUp(flagSeen)) {
      lines.endedRound(executive.active);
    }
    return true;
  }

  private void touchFlag() {
    if (executive.flag.read() != flagSeen) {
      lines.sawFlagChange();
    }
  }
}
