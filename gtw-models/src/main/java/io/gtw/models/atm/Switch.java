package io.gtw.models.atm;

import io.gtw.Counter;
import io.gtw.LogicalProcess;
import io.gtw.Tally;

/**
 * Sends a cell along its row to the right column, and then along that. A port is first come, first
 * served, so a cell's departure is known as it arrives and no queue is kept.
 */
final class Switch extends LogicalProcess<Switch.Arrival> {
  /** What all switches have in common. Times are microseconds. */
  record Design(
      int columns, double cellTime, double flight, double batchGap, int batch, int buffer) {}

  sealed interface Arrival {}

  record Batch() implements Arrival {}

  record Cell(int row, int column, int hops, double enteredAt) implements Arrival {}

  private static final int WEST = 0;
  private static final int EAST = 1;
  private static final int NORTH = 2;
  private static final int SOUTH = 3;

  private final Design design;
  private final double[] portFreeAt = new double[4];
  private final Counter sent = new Counter("sent");
  private final Counter dropped = new Counter("dropped");
  private final Counter hops = new Counter("hops");
  private final Tally latency = new Tally("latency");
  private int row;
  private int column;

  Switch(Design design) {
    this.design = design;
  }

  @Override
  protected void start() {
    row = id() / design.columns();
    column = id() % design.columns();
    awaitBatch();
  }

  @Override
  protected void handle(Arrival arrival) {
    if (arrival instanceof Cell cell) {
      route(cell);
    } else {
      admitBatch();
      awaitBatch();
    }
  }

  private void awaitBatch() {
    sendAt(id(), now() + random().exponential(design.batchGap()), new Batch());
  }

  private void admitBatch() {
    int to = (id() + 1 + random().nextInt(lpCount() - 1)) % lpCount();
    var cell = new Cell(to / design.columns(), to % design.columns(), 0, now());
    int cells = 1 + random().nextInt(design.batch());
    sent.add(cells);
    for (int i = 0; i < cells; i++) {
      route(cell);
    }
  }

  private void route(Cell cell) {
    if (cell.column() != column) {
      boolean east = cell.column() > column;
      forward(cell, east ? EAST : WEST, east ? 1 : -1);
    } else if (cell.row() != row) {
      boolean south = cell.row() > row;
      forward(cell, south ? SOUTH : NORTH, south ? design.columns() : -design.columns());
    } else {
      hops.add(cell.hops());
      latency.add(now() - cell.enteredAt());
    }
  }

  private void forward(Cell cell, int port, int stride) {
    double wait = Math.max(0, portFreeAt[port] - now());
    // The margin keeps rounding from taking the last place away from a cell of the same batch.
    if (wait > (design.buffer() + 1e-4) * design.cellTime()) {
      dropped.increment();
      return;
    }
    double leavesIn = wait + design.cellTime();
    portFreeAt[port] = now() + leavesIn;
    var onward = new Cell(cell.row(), cell.column(), cell.hops() + 1, cell.enteredAt());
    send(id() + stride, leavesIn + design.flight(), onward);
  }
}
