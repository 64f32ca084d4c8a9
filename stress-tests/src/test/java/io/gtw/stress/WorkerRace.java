package io.gtw.stress;

import io.gtw.LogicalProcess;
import io.gtw.Mode;
import io.gtw.Session;
import io.gtw.Simulation;
import io.gtw.internal.launch.Options;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.run.Executive;
import io.gtw.internal.run.Outcome;
import io.gtw.internal.worker.SharedState;
import io.gtw.internal.worker.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.openjdk.jcstress.infra.results.DDD_Result;

/**
 * A real optimistic run, in which each of two actors steps one worker with one LP. A run is too
 * heavy to make for each sample, so a sample is its next episode, and times count from the
 * episode's start. The run is not checked, since that mode's lock could hide a race.
 */
final class WorkerRace {
  /** At a time, an LP sends a note to arrive later, unless it has had one since 2 before. */
  record Send(int from, double time, int to, double arrival) {}

  private record Note() {}

  /** A worker's first pending event, SendMin and count of messages from worker 0, at a report. */
  private record Report(double pending, double sendMin, long received) {}

  private static final double EPISODE = 10;
  private static final long SPIN_NANOS = 200_000;
  private static final long PATIENCE_NANOS = 10_000_000_000L;

  private final double end;
  private final List<Send> sends;
  private final Session session;
  private final Racer[] racers = new Racer[2];
  private final AtomicLong arrivals = new AtomicLong();
  private final Instant gvt = Instant.never();
  private double start;

  WorkerRace(double end, Send... sends) {
    this.end = end;
    this.sends = List.of(sends);
    Simulation simulation = Simulation.of(2, id -> new Node()).mode(Mode.OPTIMISTIC).workers(2);
    Options.of(simulation).driver = this::drive;
    session = simulation.open();
  }

  /**
   * The first actor's part. The result is the last GVT, the time of LP 1's last note, and the
   * SendMin of a round in which nothing else kept GVT from the end; or 0 if there was none.
   */
  void lead(DDD_Result result) {
    start += EPISODE;
    sends.forEach(send -> session.inject(send.from(), start + send.time(), send));
    session.advanceTo(start + end);
    result.r1 = gvt.time() - start;
    result.r2 = Math.max(0, session.lp(1, Node.class).notedAt - start);
    result.r3 = decisiveSendMin();
  }

  /** The second actor's part. */
  void follow() {
    race(1);
  }

  private Outcome drive(Executive executive) {
    if (racers[0] == null) {
      // A session opens with a step to time 0, which is one barrier and no race.
      executive.workers.makeAll(id -> racers[id] = new Racer(executive.shared, id));
    } else {
      executive.barrier.run();
      race(0);
      executive.shared.flag.readGvt(gvt);
    }
    if (executive.barrier.run()) {
      throw new AssertionError("the workers paused before the end, at GVT " + gvt);
    }
    return executive.finish(false);
  }

  private void race(int id) {
    meet();
    Racer worker = racers[id];
    worker.reports.clear();
    repeat(worker::step, worker::isPaused, "GVT does not reach the end");
    meet();
  }

  private void meet() {
    long both = (arrivals.incrementAndGet() + 1) / 2 * 2;
    repeat(Thread::onSpinWait, () -> arrivals.get() >= both, "the other actor does not come");
  }

  /** After a short while it yields, since the other actor may be waiting for this CPU. */
  private static void repeat(Runnable turn, BooleanSupplier done, String complaint) {
    long began = System.nanoTime();
    while (!done.getAsBoolean()) {
      long nanos = System.nanoTime() - began;
      if (nanos > PATIENCE_NANOS) {
        throw new AssertionError(complaint);
      } else if (nanos > SPIN_NANOS) {
        Thread.yield();
      }
      turn.run();
    }
  }

  private double decisiveSendMin() {
    int rounds = Math.min(racers[0].reports.size(), racers[1].reports.size());
    for (int round = rounds - 1; round >= 0; round--) {
      Report first = racers[0].reports.get(round);
      Report second = racers[1].reports.get(round);
      boolean inFlight = second.received() != racers[1].inbox.received[0];
      if (inFlight && Math.min(first.pending(), second.pending()) > start + end) {
        return Math.min(first.sendMin(), second.sendMin()) - start;
      }
    }
    return 0;
  }

  /** It has no statistics or logged state, which need a thread of GTW's own. */
  private static final class Node extends LogicalProcess<Object> {
    private double notedAt;

    @Override
    protected void handle(Object message) {
      if (!(message instanceof Send send)) {
        notedAt = now();
      } else if (notedAt < now() - 2) {
        send(send.to(), send.arrival() - send.time(), new Note());
      }
    }
  }

  /** The real loop, with short batches and short delays, so that its phases meet in every order. */
  private static final class Racer extends Worker {
    final List<Report> reports = new ArrayList<>();

    Racer(SharedState shared, int id) {
      super(shared, id);
    }

    @Override
    protected boolean readFlag() {
      dawdle();
      return super.readFlag();
    }

    @Override
    protected int batch() {
      return ThreadLocalRandom.current().nextInt(4);
    }

    @Override
    protected void publish() {
      dawdle();
      super.publish();
    }

    @Override
    protected boolean report() {
      if (gvt.isReportDue()) {
        double first = dispatcher.earliest().time();
        reports.add(new Report(first, outbox.sendMin.time(), inbox.received[0]));
      }
      return super.report();
    }

    /** It orders no access to memory. */
    private static void dawdle() {
      ThreadLocalRandom random = ThreadLocalRandom.current();
      for (int spins = random.nextInt(8) == 0 ? random.nextInt(256) : 0; spins > 0; spins--) {
        Thread.onSpinWait();
      }
    }
  }
}
