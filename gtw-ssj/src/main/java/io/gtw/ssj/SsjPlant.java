package io.gtw.ssj;

import io.gtw.ssj.Workshop.Job;
import java.util.ArrayList;
import java.util.List;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** The whole plant as one sequential SSJ model. */
final class SsjPlant {
  private final Simulator simulator = new Simulator();
  private final MRG32k3a stream = new MRG32k3a();
  private final List<Workshop> workshops = new ArrayList<>();
  private final Tally leadTimes = new Tally();

  private SsjPlant(int replication) {
    stream.setSeed(new long[] {1, 2, 3, 4, 5, 6});
    for (int i = 0; i < replication; i++) {
      stream.resetNextSubstream();
    }
    simulator.init();
    for (int i = 0; i < Plant.WORKSHOPS; i++) {
      int next = (i + 1) % Plant.WORKSHOPS;
      workshops.add(new Workshop(simulator, stream, job -> drive(job, next)));
    }
  }

  static Plant.Figures run(int replication, double end) {
    SsjPlant plant = new SsjPlant(replication);
    plant.workshops.forEach(Workshop::open);
    plant.after(end, plant.simulator::stop);
    plant.simulator.start();
    double total = plant.workshops.stream().mapToDouble(each -> each.stays.sum()).sum();
    long stays = plant.workshops.stream().mapToLong(each -> each.stays.numberObs()).sum();
    return new Plant.Figures(total / (double) stays, plant.leadTimes.average());
  }

  private void drive(Job job, int next) {
    after(Plant.LEAST_DRIVE + ExponentialGen.nextDouble(stream, 1), () -> inspect(job, next));
  }

  private void inspect(Job job, int next) {
    if (stream.nextDouble() < Plant.REWORK_CHANCE) {
      after(Plant.REWORK_DELAY, () -> workshops.get(next).accept(job));
    } else {
      leadTimes.add(simulator.time() - job.orderedAt());
    }
  }

  private void after(double delay, Runnable action) {
    new Event(simulator) {
      @Override
      public void actions() {
        action.run();
      }
    }.schedule(delay);
  }
}
