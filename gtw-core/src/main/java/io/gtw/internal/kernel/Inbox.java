package io.gtw.internal.kernel;

import io.gtw.internal.memory.Event;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.queue.EventQueue;
import io.gtw.internal.sync.Batch;
import io.gtw.internal.sync.MessageQueue;

/** Empties the worker's message queue into its event queue, cancel queue and pools. */
final class Inbox {
  /** The messages from each worker, less those that it cancelled. */
  final long[] received;

  private final MessageQueue queue;
  private final EventQueue pending;
  private final CancelQueue cancels;
  private final BufferPools pools;
  private final Outbox outbox;
  private final double[] times = new double[Batch.WORDS];

  Inbox(Worker worker) {
    queue = worker.executive.queues[worker.id];
    received = new long[worker.executive.queues.length];
    pending = worker.pending;
    cancels = worker.cancels;
    pools = worker.pools;
    outbox = worker.outbox;
  }

  /** Says whether anything came. */
  boolean drain() {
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
