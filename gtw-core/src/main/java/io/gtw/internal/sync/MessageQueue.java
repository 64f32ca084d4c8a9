package io.gtw.internal.sync;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Queue;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;
import org.jctools.queues.atomic.SpscUnboundedAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * The batches on their way to one worker. Among a few workers each sender has a lane of its own,
 * whose ends share no index. Among many, all use one lane, so that an idle pair costs nothing.
 *
 * <p>An offer is a release and a poll an acquire: the receiver sees what the sender wrote in the
 * batch and in its buffers. One sender's batches arrive in order, and a cancellation takes the same
 * way as its message, so it cannot overtake it. GVT needs a poll to find every batch whose offer
 * has returned, which {@code poll} does and {@code relaxedPoll} does not.
 */
public final class MessageQueue {
  /** The most workers that count as a few. */
  public static final int FEW_WORKERS = 8;

  private static final int CHUNK = 256;

  private final Queue<long[]>[] lanes;
  private final Doorbell doorbell = new Doorbell();

  @SuppressWarnings({"unchecked", "rawtypes"})
  public MessageQueue(int workers) {
    boolean few = workers <= FEW_WORKERS;
    lanes = new Queue[few ? workers : 1];
    Arrays.setAll(
        lanes,
        lane ->
            few
                ? new SpscUnboundedAtomicArrayQueue<>(CHUNK)
                : new MpscUnboundedAtomicArrayQueue<>(CHUNK));
  }

  /** The batch's sender calls this, and gives up the batch. */
  public void publish(long[] batch) {
    lanes[Math.min(Batch.sender(batch), lanes.length - 1)].offer(batch);
    // The doorbell must not be read before the offer can be seen.
    VarHandle.fullFence();
    doorbell.ring();
  }

  /** The owner alone calls this. */
  public long @Nullable [] poll() {
    for (Queue<long[]> lane : lanes) {
      long[] batch = lane.poll();
      if (batch != null) {
        return batch;
      }
    }
    return null;
  }

  public Doorbell doorbell() {
    return doorbell;
  }
}
