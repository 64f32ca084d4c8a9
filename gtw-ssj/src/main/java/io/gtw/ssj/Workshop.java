package io.gtw.ssj;

import java.util.ArrayDeque;
import java.util.function.Consumer;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** One machine and its queue, with Poisson orders. It is plain SSJ, and knows nothing of GTW. */
final class Workshop {
  static final double ORDER_RATE = 0.35;
  static final double SERVICE_RATE = 1;

  record Job(double orderedAt) {}

  private record Visit(Job job, double since) {}

  final Tally stays = new Tally();
  private final ArrayDeque<Visit> queue = new ArrayDeque<>();
  private final Simulator simulator;
  private final RandomStream stream;
  private final Consumer<Job> exit;

  Workshop(Simulator simulator, RandomStream stream, Consumer<Job> exit) {
    this.simulator = simulator;
    this.stream = stream;
    this.exit = exit;
  }

  void open() {
    new Order().schedule(ExponentialGen.nextDouble(stream, ORDER_RATE));
  }

  void accept(Job job) {
    queue.add(new Visit(job, simulator.time()));
    if (queue.size() == 1) {
      serve();
    }
  }

  private void serve() {
    new Completion().schedule(ExponentialGen.nextDouble(stream, SERVICE_RATE));
  }

  private final class Order extends Event {
    Order() {
      super(simulator);
    }

    @Override
    public void actions() {
      accept(new Job(sim.time()));
      schedule(ExponentialGen.nextDouble(stream, ORDER_RATE));
    }
  }

  private final class Completion extends Event {
    Completion() {
      super(simulator);
    }

    @Override
    public void actions() {
      Visit visit = queue.remove();
      stays.add(sim.time() - visit.since());
      if (!queue.isEmpty()) {
        serve();
      }
      exit.accept(visit.job());
    }
  }
}
