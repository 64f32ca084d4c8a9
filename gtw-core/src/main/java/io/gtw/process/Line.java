package io.gtw.process;

import io.gtw.LoggedQueue;
import org.jspecify.annotations.Nullable;

/** Waiting jobs, first in, first out. */
final class Line {
  private record Place(int step, Paused.@Nullable Claim claim) {}

  // Kept apart, so that a queue can tell from an element's class alone that it is immutable.
  private final LoggedQueue<Object> jobs = new LoggedQueue<>();
  private final LoggedQueue<Place> places = new LoggedQueue<>();

  int size() {
    return jobs.size();
  }

  void add(Paused paused) {
    jobs.add(paused.job());
    places.add(new Place(paused.step(), paused.claim()));
  }

  Paused remove() {
    Place place = places.remove();
    return new Paused(jobs.remove(), place.step(), place.claim());
  }
}
