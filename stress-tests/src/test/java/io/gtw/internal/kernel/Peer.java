package io.gtw.internal.kernel;

import io.gtw.internal.memory.Instant;
import io.gtw.internal.pool.Spares;
import io.gtw.internal.sync.Batch;
import io.gtw.internal.sync.MessageQueue;
import java.util.function.LongConsumer;

/**
 * One of two workers, with only its outbox and its message queue. A whole worker is too large to
 * make millions of times.
 */
public final class Peer {
  public final int id;
  private final MessageQueue queue;
  private final Outbox outbox;

  public Peer(int id, MessageQueue[] queues) {
    this.id = id;
    queue = queues[id];
    outbox = new Outbox(id, queues);
  }

  public static MessageQueue[] queues() {
    return new MessageQueue[] {new MessageQueue(2), new MessageQueue(2)};
  }

  /** The queues that two of many workers have, whose senders all share one lane. */
  public static MessageQueue[] queuesAmongMany() {
    int workers = MessageQueue.FEW_WORKERS + 1;
    return new MessageQueue[] {new MessageQueue(workers), new MessageQueue(workers)};
  }

  public void send(long event, double time) {
    outbox.send(1 - id, event, time, Instant.STEP);
  }

  public void cancel(long event, double undoneTime) {
    outbox.cancel(1 - id, event, undoneTime, Instant.STEP);
  }

  public void publish() {
    outbox.publish();
  }

  public Instant sendMin() {
    return outbox.sendMin;
  }

  public Spares spares() {
    return outbox;
  }

  /** Hands over each word of each batch that has come. */
  public void drain(LongConsumer words) {
    for (long[] batch = queue.poll(); batch != null; batch = queue.poll()) {
      for (int i = 1; i < Batch.length(batch); i++) {
        words.accept(batch[i]);
      }
      outbox.recycle(batch);
    }
  }
}
