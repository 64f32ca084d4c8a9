import io.gtw.*;

/** Wrong on purpose, to show what {@code gtw check} says. */
public class Faulty implements Model {
  record Visitor() {}

  static class Clerk extends LogicalProcess<Visitor> {
    static int tickets;

    @Override protected void start() {
      send(id(), 1, new Visitor());
    }

    @Override protected void handle(Visitor visitor) {
      output("ticket " + ++tickets);
    }
  }

  @Override public Simulation build() {
    return Simulation.of(4, id -> new Clerk());
  }
}
