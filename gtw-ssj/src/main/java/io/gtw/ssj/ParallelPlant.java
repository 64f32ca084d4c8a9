package io.gtw.ssj;

import io.gtw.LogicalProcess;
import io.gtw.Results;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.Tally;
import io.gtw.ssj.Workshop.Job;
import io.gtw.submodel.Carrier;
import io.gtw.submodel.RemoteMailbox;
import io.gtw.submodel.Route;
import io.gtw.submodel.SequentialSimulator;
import io.gtw.submodel.SubModel;
import java.util.stream.LongStream;
import umontreal.ssj.rng.MRG32k3a;

/** The plant with each workshop as a sub-model, and the LP after it as its inspector. */
final class ParallelPlant {
  private ParallelPlant() {}

  static Simulation build() {
    return Simulation.of(2 * Plant.WORKSHOPS, id -> id % 2 == 0 ? new Site(id) : new Inspector())
        .lookahead(Math.min(Plant.LEAST_DRIVE, Plant.REWORK_DELAY));
  }

  static Plant.Figures figuresOf(Run run) {
    Results results = run.results();
    double stay = results.number("timeInWorkshops") / (double) results.count("stays");
    return new Plant.Figures(stay, results.tally("leadTime").mean());
  }

  private static final class Site extends SubModel<Job> {
    private final SteppedSimulator simulator = new SteppedSimulator();
    private final MRG32k3a stream = new MRG32k3a();
    private final Workshop workshop;

    Site(int id) {
      Route route = Route.to(RemoteMailbox.of(id + 1));
      Carrier lorries =
          windowCarrier(Carrier.UNLIMITED, Plant.LEAST_DRIVE, draw -> draw.exponential(1), route);
      workshop = new Workshop(simulator, stream, lorries::ship);
    }

    @Override
    protected SequentialSimulator simulator() {
      return simulator;
    }

    @Override
    protected void begin() {
      // SSJ would seed it from a static field, and so differently in each run.
      stream.setSeed(LongStream.generate(() -> 1L + random().nextInt(1 << 30)).limit(6).toArray());
      workshop.open();
    }

    @Override
    protected void receive(int station, Job job) {
      workshop.accept(job);
    }

    @Override
    protected void finish(Results results) {
      results.add("timeInWorkshops", workshop.stays.sum());
      results.add("stays", workshop.stays.numberObs());
    }
  }

  /** An ordinary, optimistic LP. */
  private static final class Inspector extends LogicalProcess<Job> {
    private final Tally leadTime = new Tally("leadTime");

    @Override
    protected void handle(Job job) {
      if (random().chance(Plant.REWORK_CHANCE)) {
        send((id() + 1) % lpCount(), Plant.REWORK_DELAY, job);
      } else {
        leadTime.add(now() - job.orderedAt());
      }
    }
  }
}
