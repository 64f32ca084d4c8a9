package io.gtw.bench.scaling;

import io.gtw.internal.memory.Event;
import io.gtw.internal.sync.Batch;
import io.gtw.internal.sync.GvtFlag;

/**
 * Counts the cache lines that workers would fetch from each other: a line counts when a worker
 * touches it and another has written it since. Queues and doorbells are counted at their worst.
 */
public final class SharedLines {
  private static final int LINE_BYTES = 64;
  private static final int ARRAY_HEADER_BYTES = 16;

  /** The sender writes the queue's tail and a slot, and the receiver reads the slot. */
  private static final int QUEUE_LINES_A_BATCH = 3;

  public long buffers;
  public long batches;
  public long queues;
  public long gvt;
  public long doorbells;

  /** A cancellation adds no buffer, since the receiver has that already. */
  void received(long[] batch) {
    int length = Batch.length(batch);
    for (int i = 1; i < length; i++) {
      if (Batch.tag(batch[i]) == Batch.MESSAGE) {
        buffers += Event.bytesOfClass(Event.sizeClass(batch[i])) / LINE_BYTES;
      } else if (Batch.tag(batch[i]) == Batch.SPARE) {
        buffers++;
      }
    }
    batches += (ARRAY_HEADER_BYTES + Long.BYTES * length + LINE_BYTES - 1) / LINE_BYTES;
    queues += QUEUE_LINES_A_BATCH;
    doorbells++;
  }

  /** The receiver reads the tail, to learn that nothing more has come. */
  void drained() {
    queues++;
  }

  void sawFlagChange() {
    gvt++;
  }

  /**
   * A round rings the others at its start and its end. Reports gather in a tree of two-line nodes.
   */
  void endedRound(int workers) {
    for (int arrivals = workers; arrivals > 1; arrivals = (arrivals - 1) / GvtFlag.CHILDREN + 1) {
      gvt += 2L * arrivals;
    }
    doorbells += 2L * (workers - 1);
  }

  public long all() {
    return buffers + batches + queues + gvt + doorbells;
  }
}
