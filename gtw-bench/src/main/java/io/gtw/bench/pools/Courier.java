package io.gtw.bench.pools;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.mail.Outbox;
import io.gtw.internal.memory.Event;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.pool.Strategy;
import io.gtw.internal.sync.Batch;
import io.gtw.internal.sync.MessageQueue;

/**
 * One of two workers, cut down to its pools, outbox and message queue: it sends to the other, and
 * reads and frees what the other sent. One thread owns it.
 */
public final class Courier {
  private static final long BYTES = RawMemory.firstElementOffset(byte[].class);

  private final int me;
  private final MessageQueue queue;
  private final Outbox outbox;
  private final BufferPools pools;
  private final byte[] message;
  private final int sizeClass;
  private long sent;
  private long received;

  public Courier(int me, MessageQueue[] queues, Strategy strategy, int messageBytes) {
    this.me = me;
    queue = queues[me];
    outbox = new Outbox(me, queues);
    pools = strategy.poolsOf(me, outbox);
    message = new byte[messageBytes];
    sizeClass = Event.sizeClassFor(messageBytes);
  }

  /** Takes and fills this many buffers, and publishes them as one batch. */
  public void send(int count) {
    int other = 1 - me;
    for (int i = 0; i < count; i++) {
      long buffer = pools.take(other, sizeClass, false);
      if (buffer == 0) {
        throw new IllegalStateException("the pools ran out of memory");
      }
      Event.write(buffer, 1, 0, sent++, other, Event.labelOf(0, me, sizeClass, 0));
      RawMemory.copy(message, BYTES, null, Event.body(buffer), message.length);
      outbox.send(other, buffer, 1, 0);
    }
    outbox.publish();
  }

  /** Reads and frees all that has come, and says how many more messages it has sent than got. */
  public long receive() {
    for (long[] batch = queue.poll(); batch != null; batch = queue.poll()) {
      for (int i = 1; i < Batch.length(batch); i++) {
        accept(batch[i]);
      }
      outbox.recycle(batch);
    }
    return sent - received;
  }

  private void accept(long word) {
    if (Batch.tag(word) == Batch.SPARE) {
      pools.adopt(1 - me, sizeClass, Batch.address(word));
    } else {
      RawMemory.copy(null, Event.body(word), message, BYTES, message.length);
      pools.free(word);
      received++;
    }
  }
}
