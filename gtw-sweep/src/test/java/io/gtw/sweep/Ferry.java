package io.gtw.sweep;

import io.gtw.Counter;
import io.gtw.Histogram;
import io.gtw.LogicalProcess;
import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Results;
import io.gtw.Simulation;
import io.gtw.Tally;
import io.gtw.TimeAverage;
import java.nio.file.Path;

/** A ferry makes 1,000 crossings of 2,040 to 2,050 s, and in some runs calls for one tug. */
public final class Ferry implements Model {
  record Sail() {}

  @Parameter("The chance that a tug is called")
  double risk = 0.3;

  @Parameter("Where the crossings are listed")
  Path log;

  @Override
  public Simulation build() {
    Simulation simulation = Simulation.of(1, id -> new Boat()).endTime(10);
    return log == null ? simulation : simulation.output(log);
  }

  final class Boat extends LogicalProcess<Sail> {
    private final Counter calls = new Counter("calls");
    private final Histogram crossing = new Histogram("crossing");
    private final TimeAverage afloat = new TimeAverage("afloat");

    @Override
    protected void start() {
      afloat.set(1);
      send(id(), 1, new Sail());
    }

    @Override
    protected void handle(Sail sail) {
      for (int i = 0; i < 1000; i++) {
        crossing.add(random().uniform(2040, 2050));
      }
      output("sailed");
      if (random().chance(risk)) {
        calls.increment();
        create(1, new Tug());
      }
    }
  }

  static final class Tug extends LogicalProcess<Sail> {
    private final Counter tugs = new Counter("tugs");
    private final Tally tow = new Tally("tow");

    @Override
    protected void start() {
      tugs.increment();
      tow.add(7);
    }

    @Override
    protected void handle(Sail sail) {}

    @Override
    protected void finish(Results results) {
      results.add("fuel", 2.5);
      results.put("crew", 4);
    }
  }
}
