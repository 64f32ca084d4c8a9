package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.kernel.Peer;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.sync.GvtFlag;
import io.gtw.internal.sync.MessageQueue;
import java.util.function.Consumer;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressMeta;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.DD_Result;

/**
 * Worker 0 handles its event at time 5, and that puts one at 7 before worker 1, whose next was at
 * 9. Worker 1 never runs it, so GVT must reach 7 and go no further. The outcome is worker 1's first
 * report and the highest GVT.
 */
@Outcome(id = "7.0, 7.0", expect = ACCEPTABLE, desc = "It had arrived before the report")
@Outcome(id = "9.0, 7.0", expect = ACCEPTABLE, desc = "It had not, and its sender covered it")
@Outcome(expect = FORBIDDEN, desc = "GVT passed the event, or never reached it")
public final class GvtInFlight {
  private static final long EVENT = Pages.event(7, 0);

  private final Reporter sender;
  private final Reporter receiver;

  private GvtInFlight(Consumer<Peer> handler) {
    MessageQueue[] queues = Peer.queues();
    GvtFlag flag = new GvtFlag(2);
    Consumer<Reporter> work =
        self -> {
          if (self.pending == 5) {
            self.pending = Instant.NEVER;
            handler.accept(self.peer);
          }
        };
    sender = new Reporter(new Peer(0, queues), flag, 5, work);
    receiver = new Reporter(new Peer(1, queues), flag, 9, self -> {});
  }

  private void judge(DD_Result gvt) {
    Reporter.settle(sender, receiver);
    gvt.r1 = receiver.firstReport;
    gvt.r2 = Math.max(sender.highestGvt, receiver.highestGvt);
  }

  /** The event is a new one. */
  @JCStressTest
  @JCStressMeta(GvtInFlight.class)
  @State
  public static class Message {
    private final GvtInFlight run = new GvtInFlight(peer -> peer.send(EVENT, 7));

    @Actor
    public void send() {
      run.sender.race();
    }

    @Actor
    public void receive() {
      run.receiver.race();
    }

    @Arbiter
    public void judge(DD_Result gvt) {
      run.judge(gvt);
    }
  }

  /** A straggler undoes the event at 6 that sent it, so worker 1 must go back to 7. */
  @JCStressTest
  @JCStressMeta(GvtInFlight.class)
  @State
  public static class Cancellation {
    private final GvtInFlight run = new GvtInFlight(peer -> peer.cancel(EVENT, 6));

    @Actor
    public void cancel() {
      run.sender.race();
    }

    @Actor
    public void rollBack() {
      run.receiver.race();
    }

    @Arbiter
    public void judge(DD_Result gvt) {
      run.judge(gvt);
    }
  }
}
