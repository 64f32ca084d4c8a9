package io.gtw.stress;

import io.gtw.internal.mail.Outbox;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.pool.Spares;
import io.gtw.internal.sync.Batch;
import io.gtw.internal.sync.MessageQueue;
import java.util.function.LongConsumer;

/**
 * One of two workers, with only its outbox and its message queue. A whole worker is too large to
 * make millions of times.
 */
final class Peer {
  private final int id;
  private final MessageQueue queue;
  private final Outbox outbox;

  Peer(int id, MessageQueue[] queues) {
    this.id = id;
    queue = queues[id];
    outbox = new Outbox(id, queues);
  }

  static MessageQueue[] queues() {
    return new MessageQueue[] {new MessageQueue(2), new MessageQueue(2)};
  }

  /** The queues that two of many workers have, whose senders all share one lane. */
  static MessageQueue[] queuesAmongMany() {
    int workers = MessageQueue.FEW_WORKERS + 1;
    return new MessageQueue[] {new MessageQueue(workers), new MessageQueue(workers)};
  }

  void send(long event, double time) {
    outbox.send(1 - id, event, time, Instant.STEP);
  }

  void cancel(long event, double undoneTime) {
    outbox.cancel(1 - id, event, undoneTime, Instant.STEP);
  }

  void publish() {
    outbox.publish();
  }

  Spares spares() {
    return outbox;
  }

  /** Hands over each word of each batch that has come. */
  void drain(LongConsumer words) {
    for (long[] batch = queue.poll(); batch != null; batch = queue.poll()) {
      for (int i = 1; i < Batch.length(batch); i++) {
        words.accept(batch[i]);
      }
      outbox.recycle(batch);
    }
  }
}
