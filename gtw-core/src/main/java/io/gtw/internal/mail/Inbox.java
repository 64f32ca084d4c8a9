package io.gtw.internal.mail;

import io.gtw.internal.memory.Event;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.queue.EventQueue;
import io.gtw.internal.sync.Batch;
import io.gtw.internal.sync.MessageQueue;

/** Empties the worker's message queue into its event queue, cancel queue and pools. */
public final class Inbox {
  /** The messages from each worker, less those that it cancelled. */
  public final long[] received;

  private final MessageQueue queue;
  private final EventQueue pending;
  private final CancelQueue cancels;
  private final BufferPools pools;
  private final Outbox outbox;
  private final double[] times = new double[Batch.WORDS];

  public Inbox(
      int me,
      MessageQueue[] queues,
      EventQueue pending,
      CancelQueue cancels,
      BufferPools pools,
      Outbox outbox) {
    this.pending = pending;
    this.cancels = cancels;
    this.pools = pools;
    this.outbox = outbox;
    queue = queues[me];
    received = new long[queues.length];
  }

  /** Says whether anything came. */
  public boolean drain() {
    boolean received = false;
    for (long[] batch = queue.poll(); batch != null; batch = queue.poll()) {
      accept(batch);
      outbox.recycle(batch);
      received = true;
    }
    return received;
  }

  private void accept(long[] batch) {
    int length = Batch.length(batch);
    // Each buffer is in the sender's cache. Read in a loop of their own, the misses overlap.
    for (int i = 1; i < length; i++) {
      times[i] = Event.time(Batch.address(batch[i]));
    }
    for (int i = 1; i < length; i++) {
      long word = batch[i];
      if (Batch.tag(word) == Batch.MESSAGE) {
        pending.add(times[i], word);
      } else {
        acceptOther(Batch.sender(batch), word);
      }
    }
    received[Batch.sender(batch)] += length - 1;
  }

  private void acceptOther(int sender, long word) {
    if (Batch.tag(word) == Batch.CANCELLATION) {
      cancels.add(Batch.address(word));
      received[sender] -= 2;
    } else {
      pools.adopt(sender, Batch.sizeClassOfSpare(word), Batch.address(word));
      received[sender]--;
    }
  }
}
