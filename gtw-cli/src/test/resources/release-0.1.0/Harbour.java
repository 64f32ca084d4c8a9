import io.gtw.*;
import io.gtw.process.*;
import io.gtw.submodel.*;

/** Has every kind of state that GTW offers. Its bytes are hashed in the files beside it. */
public class Harbour implements Model {
  static final int OFFICE = 0;
  static final int QUAY = 1;
  static final int YARD = 2;
  static final int FLEET = 7;

  @Parameter("Mean time between boats")
  double gap = 2;

  enum Cue { LAUNCH, QUIET, STORM, RETIRE }

  record Crate(int slot, double packedAt) {}

  record Permit() {}

  class Office extends LogicalProcess<Object> {
    final Counter crates = new Counter("crates");
    final Tally age = new Tally("age");
    final Histogram spread = new Histogram("spread");
    final TimeAverage stock = new TimeAverage("stock");
    final Series history = new Series("history", 10);
    final LoggedIntArray counts = new LoggedIntArray(4);
    final LoggedLongArray stamps = new LoggedLongArray(4);
    final LoggedDoubleArray ages = new LoggedDoubleArray(4);
    final LoggedMap<Integer, Crate> latest = new LoggedMap<>();
    final LoggedQueue<Crate> store = new LoggedQueue<>();
    final EventTimer silence = timer();
    EventHandle storm;

    @Override protected void start() {
      send(id(), 0, Cue.LAUNCH);
    }

    @Override protected void handle(Object message) {
      if (message instanceof Crate crate) {
        take(crate);
      } else if (message == Cue.LAUNCH) {
        create(1.5, new Boat());
        send(id(), random().exponential(gap), Cue.LAUNCH);
        if (storm != null && random().chance(0.5)) retract(storm);
        storm = schedule(id(), 9, Cue.STORM);
      } else if (message == Cue.STORM) {
        multicast(FLEET, 2, Cue.STORM);
      } else {
        store.poll();
        stock.set(store.size());
        silence.set(1, Cue.QUIET);
      }
    }

    void take(Crate crate) {
      double waited = now() - crate.packedAt();
      crates.increment();
      age.add(waited);
      spread.add(waited);
      counts.add(crate.slot(), 1);
      stamps.set(crate.slot(), random().nextLong());
      ages.add(crate.slot(), waited);
      latest.put(crate.slot(), crate);
      store.add(crate);
      stock.set(store.size());
      history.set(store.size());
      silence.set(1, Cue.QUIET);
    }

    @Override protected void finish(Results results) {
      results.put("slots", counts + " " + stamps + " " + ages + " " + latest.keySet());
    }
  }

  static class Boat extends LogicalProcess<Cue> {
    final Counter storms = new Counter("storms");
    final Tally life = new Tally("life");
    double launchedAt;

    @Override protected void start() {
      launchedAt = now();
      join(FLEET);
      send(id(), random().uniform(5, 25), Cue.RETIRE);
    }

    @Override protected void handle(Cue cue) {
      if (cue == Cue.STORM) {
        storms.increment();
        return;
      }
      life.add(now() - launchedAt);
      send(QUAY, 1, new Crate(random().nextInt(4), now()));
      send(QUAY, random().uniform(1, 9), new Permit());
      leave(FLEET);
      delete();
    }

    @Override protected void finish(Results results) {
      results.add("boats", 1);
    }
  }

  static class Quay extends Site {
    final Facility berths = facility("berths", 2);
    final Facility crane = facility("crane", 1);
    final Facility lorry = facility("lorry", 1);
    final Mailbox<Permit> permits = mailbox(Permit.class);

    Quay() {
      life(Crate.class)
          .receive(permits)
          .holding(berths, steps -> steps
              .use(crane, crate -> random().triangular(0.5, 1, 3))
              .repeatWhile(crate -> random().chance(0.3), again -> again.hold(crate -> 0.5)))
          .become(crate -> new Crate(3 - crate.slot(), crate.packedAt()))
          .when(crate -> crate.slot() == 0, steps -> steps.moveTo(crate -> OFFICE, crate -> 2))
          .then(crate -> output("loaded " + crate))
          .ship(lorry, crate -> random().gamma(2, 0.8), crate -> YARD);
    }
  }

  static class Yard extends Depot<Crate> {
    final Carrier[] carriers = {
      windowCarrier(2, 1, draw -> draw.weibull(2, 3), Route.to(new RemoteMailbox(YARD, 1))),
      appointmentCarrier(2, 1, draw -> draw.pareto(3, 1), Route.to(new RemoteMailbox(YARD, 2))),
      uniformisedCarrier(2, 2, Route.to(new RemoteMailbox(YARD, 3)).or(0.1))
    };

    @Override protected void receive(int station, Crate crate) {
      if (station < carriers.length) {
        carriers[station].ship(crate);
      } else {
        send(OFFICE, 1, crate);
      }
    }
  }

  @Override public Simulation build() {
    return Simulation.of(3, id -> id == OFFICE ? new Office() : id == QUAY ? new Quay() : new Yard());
  }
}
