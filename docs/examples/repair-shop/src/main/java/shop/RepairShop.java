package shop;

import io.gtw.*;

/** Machines break down and queue for one mechanic. Times are in hours. */
public class RepairShop implements Model {
  private static final int MECHANIC = 0;

  @Parameter(value = "Number of machines", min = 1)
  int machines = 8;

  @Parameter(value = "Mean hours that a machine runs before it breaks", above = 0)
  double uptime = 10;

  @Parameter(value = "Mean hours of one repair", above = 0)
  double repair = 1;

  record Broken(int machine) {}
  record Mended(double brokenAt) {}

  class Machine extends LogicalProcess<Mended> {
    final Tally downtime = new Tally("downtime");

    @Override protected void start() {
      runUntilBroken();
    }

    @Override protected void handle(Mended mended) {
      downtime.add(now() - mended.brokenAt());
      runUntilBroken();
    }

    void runUntilBroken() {
      send(MECHANIC, random().exponential(uptime), new Broken(id()));
    }
  }

  class Mechanic extends LogicalProcess<Broken> {
    double freeAt;

    @Override protected void handle(Broken broken) {
      freeAt = Math.max(freeAt, now()) + random().exponential(repair);
      sendAt(broken.machine(), freeAt, new Mended(now()));
    }
  }

  @Override public Simulation build() {
    return Simulation.of(1 + machines, id -> id == MECHANIC ? new Mechanic() : new Machine())
        .warmUp(100)
        .endTime(200_000);
  }
}
