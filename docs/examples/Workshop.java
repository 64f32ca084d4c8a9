import io.gtw.*;
import io.gtw.process.*;

public class Workshop implements Model {
  record Street() {}
  record Car(double arrivedAt) {}
  record Order(int garage) {}
  record Part() {}

  static final int DEPOT = 0;

  static class Garage extends Site {
    final Facility lifts = facility("lifts", 3);
    final Facility mechanics = facility("mechanics", 2);
    final Mailbox<Part> parts = mailbox(Part.class);
    final Tally stay = new Tally("stay");

    Garage() {
      life(Street.class)
          .hold(street -> random().exponential(30))
          .send(street -> new Car(now()))
          .repeat();

      life(Car.class)
          .holding(lifts, onLift -> onLift
              .use(mechanics, car -> random().uniform(10, 20))
              .when(car -> random().chance(0.3), repair -> repair
                  .send(car -> DEPOT, car -> 5, car -> new Order(id()))
                  .receive(parts)
                  .use(mechanics, car -> random().exponential(45))))
          .then(car -> stay.add(now() - car.arrivedAt()));
    }

    @Override protected void start() {
      send(id(), 0, new Street());
    }
  }

  static class Depot extends Site {
    final Facility pickers = facility("pickers", 3);

    Depot() {
      life(Order.class)
          .use(pickers, order -> 8)
          .send(Order::garage, order -> 30, order -> new Part());
    }
  }

  @Override public Simulation build() {
    return Simulation.of(21, id -> id == DEPOT ? new Depot() : new Garage())
        .lookahead(5)
        .endTime(50_000);
  }
}
