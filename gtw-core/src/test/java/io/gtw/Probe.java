package io.gtw;

/** An LP that acts at times 1 to 4, for a test that needs fields or code of its own in the LP. */
abstract class Probe extends LogicalProcess<Probe.Tick> {
  enum Tick {
    TICK
  }

  /** Acts at each whole time from 1 on. */
  abstract static class Endless extends Probe {
    @Override
    protected void handle(Tick tick) {
      act();
      send(id(), 1, tick);
    }
  }

  /** Passes each tick to any LP after a drawn delay, so that optimistic runs roll back often. */
  abstract static class Wandering extends Probe {
    @Override
    protected void handle(Tick tick) {
      act();
      send(random().nextInt(lpCount()), random().exponential(1), tick);
    }
  }

  abstract void act();

  @Override
  protected void start() {
    send(id(), 1, Tick.TICK);
  }

  @Override
  protected void handle(Tick tick) {
    act();
    if (now() < 4) {
      send(id(), 1, tick);
    }
  }
}
