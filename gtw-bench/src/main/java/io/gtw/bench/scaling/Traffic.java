package io.gtw.bench.scaling;

import io.gtw.Simulation;
import io.gtw.bench.measure.Workload;
import io.gtw.models.pcs.Pcs;
import io.gtw.models.phold.Phold;
import java.util.Map;

/** A model that grows with the workers, so that each has as much to do. */
enum Traffic {
  UNIFORM("phold", "1,024 LPs a worker, with four events each, which go to any LP") {
    @Override
    Simulation sizedFor(int workers, int eventsAWorker) {
      return phold(1024, workers, eventsAWorker);
    }
  },

  THIN("phold-thin", "only 64 such LPs a worker, so that rollbacks are common") {
    @Override
    Simulation sizedFor(int workers, int eventsAWorker) {
      return phold(64, workers, eventsAWorker);
    }
  },

  LOCAL("pcs", "about 128 cells a worker, which send only to their four neighbours") {
    @Override
    Simulation sizedFor(int workers, int eventsAWorker) {
      double side = Math.rint(Math.sqrt(128.0 * workers));
      return Workload.of(Pcs.class, Map.of("side", side))
          .build()
          .endTime((double) eventsAWorker * workers / (side * side * EVENTS_A_CELL_MINUTE));
    }
  };

  /** In pcs, each of a cell's 25 portables has two events a call and two a move. */
  private static final double EVENTS_A_CELL_MINUTE = 25 * (2 / 9.0 + 2 / 75.0);

  final String model;
  final String description;

  Traffic(String model, String description) {
    this.model = model;
    this.description = description;
  }

  abstract Simulation sizedFor(int workers, int eventsAWorker);

  private static Simulation phold(double lpsAWorker, int workers, int eventsAWorker) {
    return Workload.of(Phold.class, Map.of("lps", lpsAWorker * workers, "eventsPerLp", 4.0))
        .build()
        .endTime(eventsAWorker / (lpsAWorker * 4));
  }
}
