package io.gtw.internal.base;

import io.gtw.internal.memory.Event;

/** An event's target and its place in the order, which are the same on any number of workers. */
public record EventKey(int target, double time, long rank, long serial)
    implements Comparable<EventKey> {
  public static EventKey of(long event) {
    return new EventKey(
        Event.target(event), Event.time(event), Event.rank(event), Event.serial(event));
  }

  public int step() {
    return (int) (rank >>> 32);
  }

  @Override
  public int compareTo(EventKey other) {
    if (time != other.time) {
      return Double.compare(time, other.time);
    }
    return rank != other.rank ? Long.compare(rank, other.rank) : Long.compare(serial, other.serial);
  }
}
