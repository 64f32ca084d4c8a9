package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.memory.Slabs;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.pool.PartitionedPools;
import io.gtw.internal.pool.ReceiverPools;
import io.gtw.internal.pool.SenderPools;
import io.gtw.internal.pool.Strategy;
import io.gtw.internal.sync.Batch;
import io.gtw.internal.sync.MessageQueue;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressMeta;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JZ_Result;

/**
 * A sender's last two buffers are with the receiver, which reads and frees them while the sender
 * tries to send again. The outcome is the sum that the receiver read, and whether a buffer came
 * back in time.
 */
@Outcome(id = "3, false", expect = ACCEPTABLE, desc = "Not back yet")
@Outcome(id = "3, true", expect = ACCEPTABLE, desc = "Written again after it was read")
@Outcome(expect = FORBIDDEN, desc = "Written again before it was read")
public final class BufferReuse {
  private final MessageQueue[] queues = Peer.queues();
  private final Peer sender = new Peer(0, queues);
  private final Peer receiver = new Peer(1, queues);
  private final BufferPools senderPools;
  private final BufferPools receiverPools;
  private final long first;
  private final long second;

  /** The strategy must have two buffers for sends from worker 0 to worker 1. */
  private BufferReuse(Strategy strategy) {
    senderPools = strategy.poolsOf(0, sender.spares());
    receiverPools = strategy.poolsOf(1, receiver.spares());
    first = Pages.write(take(), 1, 1);
    second = Pages.write(take(), 2, 2);
  }

  private long take() {
    return senderPools.take(1, Pages.SIZE_CLASS, true);
  }

  private long readAndFree() {
    long sum = Pages.message(first) + Pages.message(second);
    receiverPools.free(first);
    receiverPools.free(second);
    receiver.publish();
    return sum;
  }

  private boolean takeAndWrite() {
    sender.drain(word -> senderPools.adopt(1, Batch.sizeClassOfSpare(word), Batch.address(word)));
    long buffer = take();
    if (buffer == 0) {
      return false;
    }
    if (buffer != first && buffer != second) {
      throw new AssertionError("a third buffer came from a pool of two");
    }
    Pages.write(buffer, 3, 100);
    return true;
  }

  private void release() {
    Pages.SLABS.release(first);
    Pages.SLABS.release(second);
  }

  /** It goes back as a spare, in a batch. */
  @JCStressTest
  @JCStressMeta(BufferReuse.class)
  @State
  public static class WithinPair {
    private final BufferReuse pair =
        new BufferReuse(PartitionedPools.strategy(Pages.SLABS, 2, 8 * Slabs.PAGE));

    @Actor
    public void readAndFree(JZ_Result result) {
      result.r1 = pair.readAndFree();
    }

    @Actor
    public void takeAndWrite(JZ_Result result) {
      result.r2 = pair.takeAndWrite();
    }

    @Arbiter
    public void release(JZ_Result result) {
      pair.release();
    }
  }

  /** It goes back under the receiver's lock. */
  @JCStressTest
  @JCStressMeta(BufferReuse.class)
  @State
  public static class ThroughReceiverPool {
    private final BufferReuse pair =
        new BufferReuse(ReceiverPools.strategy(Pages.SLABS, 2, 4 * Slabs.PAGE));

    @Actor
    public void readAndFree(JZ_Result result) {
      result.r1 = pair.readAndFree();
    }

    @Actor
    public void takeAndWrite(JZ_Result result) {
      result.r2 = pair.takeAndWrite();
    }

    @Arbiter
    public void release(JZ_Result result) {
      pair.release();
    }
  }

  /** It is in excess of the receiver's share. */
  @JCStressTest
  @JCStressMeta(BufferReuse.class)
  @State
  public static class ThroughGlobalPool {
    private final BufferReuse pair =
        new BufferReuse(SenderPools.strategy(Pages.SLABS, 2, 2 * Slabs.PAGE));

    @Actor
    public void readAndFree(JZ_Result result) {
      result.r1 = pair.readAndFree();
    }

    @Actor
    public void takeAndWrite(JZ_Result result) {
      result.r2 = pair.takeAndWrite();
    }

    @Arbiter
    public void release(JZ_Result result) {
      pair.release();
    }
  }
}
