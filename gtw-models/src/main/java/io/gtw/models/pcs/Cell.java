package io.gtw.models.pcs;

import io.gtw.Counter;
import io.gtw.LogicalProcess;
import io.gtw.Results;

/**
 * Lends its channels to the portables in it. Exponential times have no memory, so a portable needs
 * no state of its own: it is the pending message that says what it does next.
 */
final class Cell extends LogicalProcess<Cell.Portable> {
  static final int WAYS = 4;

  /** What all cells have in common. */
  record Design(int side, int portables, int channels, Phase idle, Phase talking) {
    int neighbour(int cell, int way) {
      int step = way % 2 == 0 ? 1 : side - 1;
      int row = cell / side;
      int column = cell % side;
      return way < 2 ? row * side + (column + step) % side : (row + step) % side * side + column;
    }
  }

  /** A gap or a call, as far as one cell sees it: a move may cut it short. */
  record Phase(double meanMinutes, double moveChance) {
    static Phase of(double uncut, double residence) {
      double rate = 1 / uncut + 1 / residence;
      return new Phase(1 / rate, 1 / residence / rate);
    }
  }

  enum Portable {
    DIALS,
    HANGS_UP,
    LEAVES_IDLE,
    LEAVES_TALKING,
    ENTERS_IDLE,
    ENTERS_TALKING
  }

  private final Design design;
  private final Counter attempts = new Counter("attempts");
  private final Counter blocked = new Counter("blocked");
  private final Counter handoffs = new Counter("handoffs");
  private final Counter dropped = new Counter("dropped");
  private final Counter completed = new Counter("completed");
  private int portables;
  private int busyChannels;

  Cell(Design design) {
    this.design = design;
  }

  @Override
  protected void start() {
    portables = design.portables();
    for (int i = 0; i < portables; i++) {
      planNext(false);
    }
  }

  @Override
  protected void handle(Portable portable) {
    switch (portable) {
      case DIALS -> planNext(seizeChannel(attempts, blocked));
      case HANGS_UP -> {
        busyChannels--;
        completed.increment();
        planNext(false);
      }
      case LEAVES_IDLE -> portables--;
      case LEAVES_TALKING -> {
        portables--;
        busyChannels--;
      }
      case ENTERS_IDLE -> {
        portables++;
        planNext(false);
      }
      case ENTERS_TALKING -> {
        portables++;
        planNext(seizeChannel(handoffs, dropped));
      }
    }
  }

  @Override
  protected void finish(Results results) {
    results.add("portables", portables);
    results.add("busyChannels", busyChannels);
  }

  private boolean seizeChannel(Counter requests, Counter refusals) {
    requests.increment();
    if (busyChannels >= design.channels()) {
      refusals.increment();
      return false;
    }
    busyChannels++;
    return true;
  }

  private void planNext(boolean talking) {
    Phase phase = talking ? design.talking() : design.idle();
    double delay = random().exponential(phase.meanMinutes());
    if (random().chance(phase.moveChance())) {
      // Told now, and not at the move, the next cell is seldom past that time and rolled back.
      int next = design.neighbour(id(), random().nextInt(WAYS));
      send(id(), delay, talking ? Portable.LEAVES_TALKING : Portable.LEAVES_IDLE);
      send(next, delay, talking ? Portable.ENTERS_TALKING : Portable.ENTERS_IDLE);
    } else {
      send(id(), delay, talking ? Portable.HANGS_UP : Portable.DIALS);
    }
  }
}
