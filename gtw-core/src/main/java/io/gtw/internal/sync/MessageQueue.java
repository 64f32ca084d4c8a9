package io.gtw.internal.sync;

import org.jctools.queues.MpscUnboundedArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * The batches on their way to one worker, from all the others, so that an idle pair costs nothing.
 *
 * <p>An offer is a release and a poll an acquire: the receiver sees what the sender wrote in the
 * batch and in its buffers. One sender's batches arrive in order, and a cancellation takes the same
 * way as its message, so it cannot overtake it. GVT needs a poll to find every batch whose offer
 * has returned, which {@code poll} does and {@code relaxedPoll} does not.
 */
public final class MessageQueue {
  private final MpscUnboundedArrayQueue<long[]> batches = new MpscUnboundedArrayQueue<>(256);
  private final Doorbell doorbell = new Doorbell();

  /** Any thread may call this. It gives up the batch. */
  public void publish(long[] batch) {
    batches.offer(batch);
    doorbell.ring();
  }

  /** The owner alone calls this. */
  public long @Nullable [] poll() {
    return batches.poll();
  }

  public Doorbell doorbell() {
    return doorbell;
  }
}
