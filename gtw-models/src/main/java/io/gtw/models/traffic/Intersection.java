package io.gtw.models.traffic;

import io.gtw.Counter;
import io.gtw.LogicalProcess;
import io.gtw.Results;
import io.gtw.TimeAverage;

/**
 * Holds the queues of the four lanes that end here, and counts the room in the four that start
 * here. A car takes its place in a lane as it enters, so it never arrives to find none.
 */
final class Intersection extends LogicalProcess<Intersection.Event> {
  /** A lane is known by its heading: 0 to 3 are east, south, west and north. */
  static final int LANES = 4;

  /** What all intersections have in common. Times are seconds. */
  record Design(int side, int cars, int capacity, double drive, double wave, double headway) {
    int neighbour(int id, int heading) {
      int step = heading < 2 ? 1 : side - 1;
      int row = id / side;
      int column = id % side;
      return heading % 2 == 0
          ? row * side + (column + step) % side
          : (row + step) % side * side + column;
    }
  }

  sealed interface Event {}

  /** A car reaches the queue of a lane that ends here. */
  record Car(int heading) implements Event {}

  /** The first car of a queue may cross. One is pending for each queue that has a car. */
  record Turn(int heading) implements Event {}

  /** The space that a car left reaches the entrance of a lane that starts here. */
  record Space(int heading) implements Event {}

  private final Design design;
  private final int[] waiting = new int[LANES];
  private final int[] room = new int[LANES];
  private final Counter crossings = new Counter("crossings");
  private final Counter blocked = new Counter("blocked");
  private final TimeAverage queue = new TimeAverage("queue");

  Intersection(Design design) {
    this.design = design;
  }

  @Override
  protected void start() {
    queue.set(design.cars());
    for (int heading = 0; heading < LANES; heading++) {
      // All intersections start alike, so the next one has as many cars on this heading.
      waiting[heading] = (design.cars() + heading) / LANES;
      room[heading] = design.capacity() - waiting[heading];
      if (waiting[heading] > 0) {
        awaitTurn(heading);
      }
    }
  }

  @Override
  protected void handle(Event event) {
    if (event instanceof Car car) {
      enqueue(car.heading());
    } else if (event instanceof Turn turn) {
      tryToCross(turn.heading());
    } else if (event instanceof Space space) {
      room[space.heading()]++;
    }
  }

  @Override
  protected void finish(Results results) {
    results.add("waiting", (long) queue.level());
  }

  private void enqueue(int heading) {
    queue.add(1);
    waiting[heading]++;
    if (waiting[heading] == 1) {
      awaitTurn(heading);
    }
  }

  /** A blocked driver chooses anew, or four full lanes round a block would lock for ever. */
  private void tryToCross(int heading) {
    int leftAheadOrRight = random().nextInt(3) - 1;
    int onward = Math.floorMod(heading + leftAheadOrRight, LANES);
    if (room[onward] > 0) {
      cross(heading, onward);
    } else {
      blocked.increment();
    }
    if (waiting[heading] > 0) {
      awaitTurn(heading);
    }
  }

  private void cross(int heading, int onward) {
    waiting[heading]--;
    room[onward]--;
    queue.add(-1);
    crossings.increment();
    int back = (heading + 2) % LANES;
    send(design.neighbour(id(), onward), design.drive(), new Car(onward));
    send(design.neighbour(id(), back), design.wave(), new Space(heading));
  }

  private void awaitTurn(int heading) {
    send(id(), random().exponential(design.headway()), new Turn(heading));
  }
}
