package io.gtw.bench.queues;

import io.gtw.internal.queue.EventQueue;

/** The kernel's own queue, which loads the buffers of its next events ahead. */
final class Ladder implements PendingEvents {
  private final EventQueue queue = new EventQueue(event -> 0);

  @Override
  public void add(double time, long event) {
    queue.add(time, event);
  }

  @Override
  public double firstTime() {
    return queue.firstTime();
  }

  @Override
  public long takeFirst() {
    long event = queue.first();
    queue.removeFirst();
    return event;
  }

  @Override
  public void close() {
    queue.close();
  }
}
