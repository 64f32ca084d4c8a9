package io.gtw.bench.queues;

/**
 * What the kernel asks of its event queue. Events are addresses of buffers, and come out by time
 * and then as {@link io.gtw.internal.memory.Event#winsTie} says. Times are finite and not negative.
 */
interface PendingEvents {
  void add(double time, long event);

  /** The time of the first event. There must be one. */
  double firstTime();

  /** Removes and gives the event whose time {@link #firstTime} has just given. */
  long takeFirst();

  /** Frees what it holds off the heap. */
  default void close() {}
}
