package io.gtw.bench.scaling;

import io.gtw.Simulation;
import io.gtw.bench.measure.Workload;

/** A model that grows with the workers, so that each has as much to do. */
enum Traffic {
  UNIFORM("phold", "1,024 LPs a worker, with four events each, which go to any LP"),
  THIN("phold-thin", "only 64 such LPs a worker, so that rollbacks are common"),
  LOCAL("pcs", "about 128 cells a worker, which send only to their four neighbours");

  /** In pcs, each of a cell's 25 portables has two events a call and two a move. */
  private static final double EVENTS_A_CELL_MINUTE = 25 * (2 / 9.0 + 2 / 75.0);

  final String model;
  final String description;

  Traffic(String model, String description) {
    this.model = model;
    this.description = description;
  }

  Simulation sizedFor(int workers, int eventsAWorker) {
    if (this == LOCAL) {
      int side = (int) Math.rint(Math.sqrt(128.0 * workers));
      double end = (double) eventsAWorker * workers / (side * side * EVENTS_A_CELL_MINUTE);
      return Workload.parse("pcs --side " + side).simulation().endTime(end);
    }
    int lpsAWorker = this == THIN ? 64 : 1024;
    return Workload.parse("phold --events-per-lp 4 --lps " + lpsAWorker * workers)
        .simulation()
        .endTime(eventsAWorker / (lpsAWorker * 4.0));
  }
}
