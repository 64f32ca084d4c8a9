package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.kernel.Peer;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.sync.GvtFlag;
import io.gtw.internal.sync.MessageQueue;
import io.gtw.internal.sync.Signals;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.IZ_Result;

/**
 * The last event of a run goes from worker 0 to worker 1, so for a while neither has any. A worker
 * that learns of an infinite GVT pauses the run, and then no event runs. The outcome is how many
 * ran, and whether the run ended.
 */
@JCStressTest
@Outcome(id = "2, true", expect = ACCEPTABLE, desc = "It ended after both events")
@Outcome(expect = FORBIDDEN, desc = "It ended early, or never")
@State
public class EndOfRun {
  private static final long LAST_EVENT = Pages.event(7, 0);

  private final MessageQueue[] queues = Peer.queues();
  private final Signals signals = new Signals(queues);
  private final GvtFlag flag = new GvtFlag(2);
  private final Reporter sender = new Reporter(new Peer(0, queues), flag, 5, this::work);
  private final Reporter receiver =
      new Reporter(new Peer(1, queues), flag, Instant.NEVER, this::work);
  private final int[] handled = new int[2];

  private void work(Reporter worker) {
    if (worker.highestGvt == Instant.NEVER) {
      signals.pause();
    }
    if (worker.pending != Instant.NEVER && !Signals.isPaused(signals.read())) {
      worker.pending = Instant.NEVER;
      handled[worker.peer.id]++;
      if (worker == sender) {
        worker.peer.send(LAST_EVENT, 7);
      }
    }
  }

  @Actor
  public void send() {
    sender.race();
  }

  @Actor
  public void receive() {
    receiver.race();
  }

  @Arbiter
  public void judge(IZ_Result result) {
    Reporter.settle(sender, receiver);
    result.r1 = handled[0] + handled[1];
    result.r2 = Signals.isPaused(signals.read());
  }
}
