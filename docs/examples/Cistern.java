import io.gtw.*;

/** A tank that loses a litre each minute, and two programs that refill it from outside. */
public class Cistern implements Model {
  enum Flow { DRAIN, REFILL }

  static class Tank extends LogicalProcess<Flow> {
    int litres = 10;

    @Override protected void start() {
      send(id(), 1, Flow.DRAIN);
    }

    @Override protected void handle(Flow flow) {
      if (flow == Flow.DRAIN) {
        litres--;
        send(id(), 1, flow);
      } else {
        output("refilled from " + litres);
        litres = 10;
      }
    }
  }

  @Override public Simulation build() {
    return Simulation.of(1, id -> new Tank()).endTime(20);
  }

  static Run stepped(Simulation simulation) {
    try (Session session = simulation.open()) {
      while (session.advanceToNextEvent()) {
        if (session.lp(0, Tank.class).litres < 3) {
          session.inject(0, session.time() + 0.5, Flow.REFILL);
        }
      }
      return session.finish();
    }
  }

  static Run paced(Simulation simulation) {
    return simulation
        .realtime(100)
        .onPacedStart(injector -> injector.injectAt(0, 4.5, Flow.REFILL))
        .run();
  }

  public static void main(String[] arguments) {
    stepped(new Cistern().build().output(System.out::println));
    paced(new Cistern().build().output(System.out::println));
  }
}
