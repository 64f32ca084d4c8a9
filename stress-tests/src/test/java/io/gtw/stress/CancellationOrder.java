package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.sync.Batch;
import io.gtw.internal.sync.MessageQueue;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.L_Result;

/**
 * A cancellation comes after its message, and each comes once. The bar marks the race's end. It
 * uses the shared lane, and the other tests a sender's own.
 */
@JCStressTest
@Outcome(
    id = {"\\|MC", "M\\|C", "MC\\|"},
    expect = ACCEPTABLE,
    desc = "The message, then its cancellation")
@Outcome(expect = FORBIDDEN, desc = "Overtaken, lost or repeated")
@State
public class CancellationOrder {
  private static final long EVENT = Pages.event(7, 0);

  private final MessageQueue[] queues = Peer.queuesAmongMany();
  private final Peer sender = new Peer(0, queues);
  private final Peer receiver = new Peer(1, queues);
  private final StringBuilder arrivals = new StringBuilder();

  @Actor
  public void sendAndCancel() {
    sender.send(EVENT, 7);
    sender.publish();
    sender.cancel(EVENT, 5);
    sender.publish();
  }

  @Actor
  public void receive() {
    receiver.drain(word -> arrivals.append(Batch.tag(word) == Batch.MESSAGE ? 'M' : 'C'));
  }

  @Arbiter
  public void receiveTheRest(L_Result result) {
    arrivals.append('|');
    receive();
    result.r1 = arrivals.toString();
  }
}
