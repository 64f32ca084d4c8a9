import io.gtw.*;
import io.gtw.submodel.*;

/** Parcels go round three depots, one for each protocol. */
public class Parcels implements Model {
  record Parcel(double postedAt) {}

  static Route route(int from) {
    return Route.to(RemoteMailbox.of(from)).or(0.1, RemoteMailbox.of((from + 1) % 3));
  }

  static class Office extends Depot<Parcel> {
    final Tally trip = new Tally("trip");
    final Carrier vans;

    Office(int id) {
      vans = switch (id) {
        case 0 -> windowCarrier(4, 0.5, draw -> draw.exponential(0.5), route(id));
        case 1 -> appointmentCarrier(4, 0, draw -> draw.gamma(2, 0.5), route(id));
        default -> uniformisedCarrier(4, 1, route(id));
      };
    }

    @Override protected void begin() {
      for (int i = 0; i < 20; i++) vans.ship(new Parcel(0));
    }

    @Override protected void receive(int station, Parcel parcel) {
      trip.add(now() - parcel.postedAt());
      vans.ship(new Parcel(now()));
    }
  }

  @Override public Simulation build() {
    Simulation simulation = Simulation.of(3, Office::new).lookahead(Double.POSITIVE_INFINITY);
    route(0).declare(simulation, 0, 0.5);
    route(1).declare(simulation, 1, 0);
    route(2).declare(simulation, 2, 0);
    return simulation.endTime(100_000);
  }
}
