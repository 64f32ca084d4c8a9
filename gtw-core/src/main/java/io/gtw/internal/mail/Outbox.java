package io.gtw.internal.mail;

import io.gtw.internal.memory.Instant;
import io.gtw.internal.pool.Spares;
import io.gtw.internal.sync.Batch;
import io.gtw.internal.sync.MessageQueue;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Gathers what goes to other workers, and publishes it a batch at a time. */
public final class Outbox implements Spares {
  private static final long[] UNOPENED = {};
  private static final int LEAST_KEPT = 64;

  /** Among many workers, a batch to any one of them is short. */
  private static final int WORDS_AMONG_MANY = 32;

  /** The earliest of all sends and cancellations since the worker's last report. */
  public final Instant sendMin = Instant.never();

  private final int me;
  private final MessageQueue[] queues;
  private final long[][] batches;
  private final int[] lengths;
  private final int[] opened;
  private final int words;
  private int openedCount;
  private final Deque<long[]> emptied = new ArrayDeque<>();

  public Outbox(int me, MessageQueue[] queues) {
    this.me = me;
    this.queues = queues;
    batches = new long[queues.length][];
    lengths = new int[queues.length];
    opened = new int[queues.length];
    words = queues.length <= MessageQueue.FEW_WORKERS ? Batch.WORDS : WORDS_AMONG_MANY;
    Arrays.fill(batches, UNOPENED);
  }

  public void send(int worker, long event, double time, int step) {
    sendMin.lowerTo(time, step);
    add(worker, event);
  }

  /** Takes the instant of the event that was undone, since the buffer is no longer ours to read. */
  public void cancel(int worker, long event, double time, int step) {
    sendMin.lowerTo(time, step);
    add(worker, event | Batch.CANCELLATION);
  }

  @Override
  public void giveBack(int partner, int sizeClass, long buffer) {
    add(partner, Batch.spare(buffer, sizeClass));
  }

  private void add(int worker, long word) {
    if (lengths[worker] == batches[worker].length) {
      open(worker);
    }
    batches[worker][lengths[worker]++] = word;
  }

  private void open(int worker) {
    if (lengths[worker] == 0) {
      opened[openedCount++] = worker;
    } else {
      publish(worker);
    }
    batches[worker] = emptied.isEmpty() ? new long[words] : emptied.pop();
    lengths[worker] = 1;
  }

  public void publish() {
    while (openedCount > 0) {
      int worker = opened[--openedCount];
      publish(worker);
      batches[worker] = UNOPENED;
      lengths[worker] = 0;
    }
  }

  private void publish(int worker) {
    Batch.seal(batches[worker], me, lengths[worker]);
    queues[worker].publish(batches[worker]);
  }

  public boolean isEmpty() {
    return openedCount == 0;
  }

  /** Keeps a batch that this worker has read, for one of its own. */
  public void recycle(long[] batch) {
    if (emptied.size() < LEAST_KEPT + 4 * queues.length) {
      emptied.push(batch);
    }
  }
}
