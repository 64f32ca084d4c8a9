import io.gtw.*;

/** Tokens go round a ring of stations, on which neighbours' ids are far apart. */
public class Ring implements Model {
  record Token() {}

  static int next(int id) {
    return (id + 101) % 256;
  }

  static class Station extends LogicalProcess<Token> {
    @Override protected void start() {
      handle(new Token());
    }

    @Override protected void handle(Token token) {
      send(next(id()), random().exponential(1), token);
    }
  }

  @Override public Simulation build() {
    return Simulation.of(256, id -> new Station())
        .links(links -> {
          for (int id = 0; id < 256; id++) links.add(id, next(id), 1);
        })
        .endTime(20_000);
  }
}
