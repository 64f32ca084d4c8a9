import io.gtw.*;

/** A server beats until time 10. Its watchers give it up 3 after the last beat that they hear. */
public class Heartbeat implements Model {
  enum Signal { TICK, BEAT, SILENCE }

  static final int WATCHERS = 0;

  static class Server extends LogicalProcess<Signal> {
    @Override protected void start() {
      for (int i = 0; i < 3; i++) create(0, new Watcher());
      send(id(), 1, Signal.TICK);
    }

    @Override protected void handle(Signal tick) {
      multicast(WATCHERS, 0.5, Signal.BEAT);
      if (now() < 10) send(id(), 1, tick);
    }
  }

  static class Watcher extends LogicalProcess<Signal> {
    final EventTimer patience = timer();

    @Override protected void start() {
      join(WATCHERS);
    }

    @Override protected void handle(Signal signal) {
      if (signal == Signal.BEAT) {
        patience.set(3, Signal.SILENCE);
      } else {
        output("gave up at " + now());
        leave(WATCHERS);
        delete();
      }
    }
  }

  @Override public Simulation build() {
    return Simulation.of(1, id -> new Server());
  }
}
