package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.memory.Event;
import io.gtw.internal.sync.MessageQueue;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.DD_Result;

/** Whoever gets a buffer's address sees all that its sender wrote there. */
@JCStressTest
@Outcome(id = "-1.0, -1.0", expect = ACCEPTABLE, desc = "Not there yet")
@Outcome(id = "7.0, 42.0", expect = ACCEPTABLE, desc = "The whole event")
@Outcome(expect = FORBIDDEN, desc = "The address came before the contents")
@State
public class Publication {
  private final MessageQueue[] queues = Peer.queues();
  private final Peer sender = new Peer(0, queues);
  private final Peer receiver = new Peer(1, queues);
  private final long buffer = Pages.event(0, 0);

  @Actor
  public void send() {
    sender.send(Pages.write(buffer, 7, 42), 7);
    sender.publish();
  }

  @Actor
  public void receive(DD_Result seen) {
    seen.r1 = -1;
    seen.r2 = -1;
    receiver.drain(
        event -> {
          seen.r1 = Event.time(event);
          seen.r2 = Pages.message(event);
        });
  }

  @Arbiter
  public void release(DD_Result seen) {
    Pages.SLABS.release(buffer);
  }
}
