import io.gtw.*;

/** Each LP passes a throw of the dice on, and keeps the highest that it has seen. */
public class Records implements Model {
  record Throw(int pips) {}

  static class Judge extends LogicalProcess<Throw> implements Reversible<Throw> {
    long seen;
    int best;

    @Override protected void start() {
      send(id(), 1, new Throw(1));
    }

    @Override protected void handle(Throw latest) {
      seen++;
      remember(best);
      best = Math.max(best, latest.pips());
      send(random().nextInt(lpCount()), 1, new Throw(1 + random().nextInt(6)));
    }

    @Override public void undo(Throw latest) {
      best = (int) recall();
      seen--;
    }
  }

  @Override public Simulation build() {
    return Simulation.of(16, id -> new Judge()).endTime(100);
  }
}
