package io.gtw.internal.run;

import io.gtw.internal.state.ScopedThread;
import io.gtw.internal.worker.CheckedWorker;
import io.gtw.internal.worker.Worker;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Steps the real workers on one thread, in an order drawn from a seed. Between any two phases of a
 * worker's loop, other workers may take any number of steps, and be held up likewise. A worker may
 * also stall for long. If no worker can go on although the run is not over, that is a hang.
 */
public final class Scheduler {
  private static final long MOST_STEPS = 30_000_000;

  private final Executive executive;
  private final SplittableRandom random;
  private final boolean[] inStep;
  private final long[] stalledUntil;
  private final double switching;
  private final double ticking;
  private long steps;
  private long lastProgress;
  private int nesting;
  private boolean awaitingAnswers;

  private Scheduler(Executive executive, long seed) {
    this.executive = executive;
    random = new SplittableRandom(seed);
    inStep = new boolean[executive.workers.count()];
    stalledUntil = new long[inStep.length];
    // With many workers a switch takes many steps, so it must be rarer for a seed to stay quick.
    switching = random.nextDouble() * 0.3 * Math.min(1, 4.0 / inStep.length);
    ticking = random.nextBoolean() ? 0 : random.nextDouble() * 0.1;
    executive.workers.makeAll(Interleaved::new);
  }

  /** What to put in the place of a simulation's threads. */
  public static Function<Executive, Outcome> seeded(long seed) {
    return seeded(seed, executive -> {});
  }

  /** Also calls a meddler between steps, where a real run has its supervisor. */
  public static Function<Executive, Outcome> seeded(long seed, Consumer<Executive> meddler) {
    Map<Executive, Scheduler> schedulers = new HashMap<>();
    return executive -> {
      Scheduler scheduler = schedulers.computeIfAbsent(executive, key -> new Scheduler(key, seed));
      FutureTask<Void> task = new FutureTask<>(() -> scheduler.run(meddler), null);
      new ScopedThread(task, "scheduler").start();
      try {
        task.get();
      } catch (ExecutionException e) {
        throw Supervisor.unchecked(Objects.requireNonNull(e.getCause()));
      } catch (InterruptedException e) {
        throw new AssertionError("interrupted", e);
      }
      return executive.finish(false);
    };
  }

  private void run(Consumer<Executive> meddler) {
    awaitingAnswers = false;
    while (executive.barrier.run()) {
      while (!executive.workers.get(0).isPaused()) {
        stepAny();
        collect();
        meddler.accept(executive);
        if (steps - lastProgress > 50L * inStep.length) {
          requireProgress();
        }
      }
    }
  }

  private void stepAny() {
    int id = random.nextInt(inStep.length);
    if (++steps > MOST_STEPS) {
      throw new AssertionError("the run does not end");
    }
    if (random.nextInt(200) == 0) {
      stalledUntil[id] = steps + random.nextInt(100 * inStep.length);
    }
    for (int burst = 1 + random.nextInt(3); burst > 0 && stalledUntil[id] <= steps; burst--) {
      step(id);
    }
  }

  private void step(int id) {
    Worker worker = executive.workers.get(id);
    if (!inStep[id] && !worker.isPaused() && !worker.isResting()) {
      inStep[id] = true;
      if (worker.step()) {
        lastProgress = steps;
      }
      inStep[id] = false;
    }
  }

  /** With no help from a tick, since a real run must not wait for one either. */
  private void requireProgress() {
    nesting = Integer.MAX_VALUE;
    for (int round = 0; round < 2; round++) {
      for (int id = 0; id < inStep.length; id++) {
        step(id);
      }
    }
    nesting = 0;
    if (lastProgress != steps && !executive.workers.get(0).isPaused()) {
      throw new AssertionError(
          "every worker is idle at GVT " + executive.workers.get(0).gvt.value());
    }
  }

  private void collect() {
    if (awaitingAnswers) {
      awaitingAnswers = !ScopedThread.unscoped(executive.shared.collector::poll);
    } else if (executive.shared.collector.takeHurry() || random.nextDouble() < ticking) {
      awaitingAnswers = true;
      executive.shared.collector.tick(executive.shared.signals);
    }
  }

  private void maybeSwitch() {
    if (nesting < 6 && random.nextDouble() < switching) {
      nesting++;
      for (int left = 1 + random.nextInt(nesting == 1 ? 2 * inStep.length : 2); left > 0; left--) {
        stepAny();
      }
      nesting--;
    }
  }

  private final class Interleaved extends CheckedWorker {
    Interleaved(int id) {
      super(executive.shared, id);
    }

    @Override
    protected boolean readFlag() {
      maybeSwitch();
      return super.readFlag();
    }

    @Override
    protected boolean receive() {
      maybeSwitch();
      return super.receive();
    }

    @Override
    protected boolean process() {
      maybeSwitch();
      return super.process();
    }

    /** Short batches make many more interleavings of a small model. */
    @Override
    protected int batch() {
      int batch = super.batch();
      return random.nextInt(4) == 0 ? batch : Math.min(batch, 1 + random.nextInt(6));
    }

    @Override
    protected void publish() {
      maybeSwitch();
      super.publish();
    }

    @Override
    protected boolean report() {
      maybeSwitch();
      return super.report();
    }
  }
}
