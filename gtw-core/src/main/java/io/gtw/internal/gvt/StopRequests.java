package io.gtw.internal.gvt;

import io.gtw.internal.memory.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * The requests to stop that a worker's events have made. The worker neither runs nor reports beyond
 * the instant just after a request, so GVT comes to rest there unless the request is undone first.
 * A barrier then tells every worker where the run ends.
 */
public final class StopRequests {
  /** When it was made, and when it takes effect, which lookahead may put later. */
  private record Request(Instant hold, Instant stop) {}

  private final List<Request> requests = new ArrayList<>();

  /** The earliest instant at which a request holds the worker. */
  final Instant hold = Instant.never();

  /** Adds the request of an event at an instant, for a stop at that time or later. */
  void add(double time, int step, double stopTime) {
    Instant after = new Instant(time, step + 1);
    requests.add(new Request(after, stopTime > time ? new Instant(stopTime, 1) : after));
    hold.lowerTo(after);
  }

  /** Takes back such a request. */
  void remove(double time, int step, double stopTime) {
    for (int i = requests.size() - 1; i >= 0; i--) {
      Request request = requests.get(i);
      if (request.hold().time() == time
          && request.hold().step() == step + 1
          && request.stop().time() == stopTime) {
        requests.remove(i);
        break;
      }
    }
    findHold();
  }

  /** Lowers a stop to each request's. Only at a barrier, when all that is left is final. */
  public void takeAll(Instant stop) {
    requests.forEach(request -> stop.lowerTo(request.stop()));
    requests.clear();
    findHold();
  }

  private void findHold() {
    hold.set(Instant.NEVER, 0);
    requests.forEach(request -> hold.lowerTo(request.hold()));
  }
}
