package io.gtw.stress;

import io.gtw.internal.kernel.Peer;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.sync.Batch;
import io.gtw.internal.sync.GvtFlag;
import java.util.function.Consumer;

/** A worker that holds one event at most, and takes the turns of the real loop in their order. */
final class Reporter {
  /** Turns in a race: enough for a second round, which no longer has the first one's SendMin. */
  private static final int TURNS = 3;

  final Peer peer;

  /** The time of the event that it holds. */
  double pending;

  double firstReport;
  double highestGvt;

  private final GvtFlag flag;
  private final Consumer<Reporter> work;
  private final Instant gvt = Instant.never();
  private long reportedRound;

  Reporter(Peer peer, GvtFlag flag, double pending, Consumer<Reporter> work) {
    this.peer = peer;
    this.flag = flag;
    this.pending = pending;
    this.work = work;
  }

  void race() {
    for (int i = 0; i < TURNS; i++) {
      turn();
    }
  }

  /** After a race, lets GVT come to rest. */
  static void settle(Reporter first, Reporter second) {
    for (int i = 0; i < 2 * TURNS; i++) {
      first.turn();
      second.turn();
    }
  }

  private void turn() {
    long state = readFlag();
    peer.drain(word -> pending = Math.min(pending, Event.time(Batch.address(word))));
    work.accept(this);
    peer.publish();
    if (isDue(state)) {
      reportedRound = GvtFlag.roundOf(state);
      peer.sendMin().lowerTo(pending, Instant.STEP);
      firstReport = firstReport == 0 ? peer.sendMin().time() : firstReport;
      flag.report(peer.id, peer.sendMin());
      peer.sendMin().set(Instant.NEVER, 0);
    }
  }

  /** Only worker 1 raises the flag, so that worker 0 may work before, during or after that. */
  private long readFlag() {
    long state = flag.read();
    if (!GvtFlag.isUp(state) || isDue(state)) {
      flag.readGvt(gvt);
      highestGvt = Math.max(highestGvt, gvt.time());
    }
    return peer.id == 1 && flag.raise(state) ? flag.read() : state;
  }

  private boolean isDue(long state) {
    return GvtFlag.isUp(state) && GvtFlag.roundOf(state) != reportedRound;
  }
}
