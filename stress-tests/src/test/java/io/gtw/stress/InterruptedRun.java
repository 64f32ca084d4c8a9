package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.LogicalProcess;
import io.gtw.Mode;
import io.gtw.Simulation;
import io.gtw.StopReason;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.Signal;
import org.openjdk.jcstress.annotations.State;

/** A whole run on two workers, which would never end by itself, ends when it is interrupted. */
@JCStressTest(org.openjdk.jcstress.annotations.Mode.Termination)
@Outcome(id = "TERMINATED", expect = ACCEPTABLE, desc = "It ended")
@Outcome(expect = FORBIDDEN, desc = "It hung or failed")
@State
public class InterruptedRun {
  record Ball() {}

  static final class Player extends LogicalProcess<Ball> {
    @Override
    protected void start() {
      handle(new Ball());
    }

    @Override
    protected void handle(Ball ball) {
      send(random().nextInt(lpCount()), 1 + random().nextInt(3), ball);
    }
  }

  private volatile Thread runner;

  @Actor
  public void run() {
    runner = Thread.currentThread();
    StopReason reason =
        Simulation.of(8, id -> new Player()).mode(Mode.OPTIMISTIC).workers(2).run().stopReason();
    if (reason != StopReason.INTERRUPTED) {
      throw new AssertionError(reason);
    }
  }

  @Signal
  public void interrupt() {
    while (runner == null) {
      Thread.onSpinWait();
    }
    runner.interrupt();
  }
}
