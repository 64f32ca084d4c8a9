package io.gtw.bench.pools;

import io.gtw.LogicalProcess;
import io.gtw.Model;
import io.gtw.Simulation;

/** PHOLD in which nine sends in ten go to one eighth of the LPs, and that eighth keeps moving. */
public final class HotSpot implements Model {
  static final int REGIONS = 8;

  private static final int LPS = 1024;
  private static final int EVENTS_PER_LP = 16;
  private static final int REGION = LPS / REGIONS;
  private static final double HOT_SHARE = 0.9;
  private static final double LOOKAHEAD = 0.1;

  /** In mean delays, so long enough for the events to gather. */
  private static final double STAY = 20;

  /** Regions from one hot spot to the next: most moves change the worker, even with two. */
  private static final int MOVE = 3;

  private record Token() {}

  private static final class Place extends LogicalProcess<Token> {
    @Override
    protected void start() {
      for (int i = 0; i < EVENTS_PER_LP; i++) {
        handle(new Token());
      }
    }

    @Override
    protected void handle(Token token) {
      long moves = (long) (now() / STAY);
      int hot = (int) (moves * MOVE % REGIONS);
      int to =
          random().chance(HOT_SHARE)
              ? hot * REGION + random().nextInt(REGION)
              : random().nextInt(LPS);
      send(to, LOOKAHEAD + random().exponential(1 - LOOKAHEAD), token);
    }
  }

  @Override
  public Simulation build() {
    return Simulation.of(LPS, id -> new Place()).endTime(REGIONS * STAY);
  }
}
