import io.gtw.*;

public class Desk implements Model {
  enum Event { ARRIVAL, DEPARTURE }

  static class Clerk extends LogicalProcess<Event> {
    int present;

    @Override protected void start() {
      send(id(), random().exponential(1.25), Event.ARRIVAL);
    }

    @Override protected void handle(Event event) {
      if (event == Event.ARRIVAL) {
        send(id(), random().exponential(1.25), Event.ARRIVAL);
        if (++present == 1) serve();
      } else if (--present > 0) {
        serve();
      }
      output(now() + " " + event + ", " + present + " present");
    }

    void serve() {
      send(id(), random().exponential(1), Event.DEPARTURE);
    }
  }

  @Override public Simulation build() {
    return Simulation.of(1, id -> new Clerk()).endTime(10);
  }
}
