package io.gtw.bench.state;

import io.gtw.LogicalProcess;
import io.gtw.Results;
import io.gtw.Simulation;
import java.util.ArrayDeque;

/**
 * A server in a closed queueing network, written as a modeller would, and saved as the engine
 * picks.
 */
final class Station extends LogicalProcess<Station.Message> {
  private static final int STATIONS = 64;
  private static final int JOBS_EACH = 8;

  sealed interface Message {}

  record Arrival() implements Message {}

  record Departure() implements Message {}

  private record Job(double arrivedAt) {}

  private final ArrayDeque<Job> line = new ArrayDeque<>();
  private double totalSojourn;

  static Simulation network() {
    return Simulation.of(STATIONS, id -> new Station());
  }

  @Override
  protected void start() {
    for (int i = 0; i < JOBS_EACH; i++) {
      handle(new Arrival());
    }
  }

  @Override
  protected void handle(Message message) {
    if (message instanceof Arrival) {
      line.add(new Job(now()));
    } else {
      totalSojourn += now() - line.remove().arrivedAt();
      send(random().nextInt(STATIONS), 0.1, new Arrival());
    }
    if (message instanceof Arrival ? line.size() == 1 : !line.isEmpty()) {
      send(id(), random().exponential(1), new Departure());
    }
  }

  @Override
  protected void finish(Results results) {
    results.add("totalSojourn", totalSojourn);
  }
}
