package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.sync.Appointment;
import io.gtw.internal.sync.GvtFlag;
import io.gtw.internal.sync.MessageQueue;
import io.gtw.internal.sync.Signals;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressMeta;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.L_Result;

/** A worker goes to sleep just as there comes something for it to do. */
@Outcome(id = "awake", expect = ACCEPTABLE, desc = "Its last look found the work")
@Outcome(id = "woken", expect = ACCEPTABLE, desc = "It parked, and the doorbell rang")
@Outcome(expect = FORBIDDEN, desc = "It slept through")
public final class WakeUp {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private WakeUp() {}

  private static String sleepUntil(MessageQueue queue, BooleanSupplier hasWork) {
    String outcome = "awake";
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    queue.doorbell().announceSleep();
    while (!hasWork.getAsBoolean()) {
      LockSupport.parkNanos(deadline - System.nanoTime());
      if (System.nanoTime() - deadline >= 0) {
        return "overslept";
      }
      outcome = "woken";
    }
    queue.doorbell().announceAwake();
    return outcome;
  }

  /** A batch is published. */
  @JCStressTest
  @JCStressMeta(WakeUp.class)
  @State
  public static class ByMessage {
    private final MessageQueue queue = new MessageQueue(2);

    @Actor
    public void sleep(L_Result result) {
      result.r1 = sleepUntil(queue, () -> queue.poll() != null);
    }

    @Actor
    public void publish() {
      queue.publish(new long[1]);
    }
  }

  /** The flag is raised, and the round needs its report. */
  @JCStressTest
  @JCStressMeta(WakeUp.class)
  @State
  public static class ByFlag {
    private final MessageQueue queue = new MessageQueue(2);
    private final Signals signals = new Signals(new MessageQueue[] {queue});
    private final GvtFlag flag = new GvtFlag(2);

    @Actor
    public void sleep(L_Result result) {
      result.r1 = sleepUntil(queue, () -> GvtFlag.isUp(flag.read()));
    }

    @Actor
    public void raise() {
      flag.raise(flag.read());
      signals.wakeAll();
    }
  }

  /** An appointment is raised, and more events are safe. */
  @JCStressTest
  @JCStressMeta(WakeUp.class)
  @State
  public static class ByAppointment {
    private final MessageQueue queue = new MessageQueue(2);
    private final Appointment appointment = new Appointment(queue.doorbell());

    @Actor
    public void sleep(L_Result result) {
      result.r1 = sleepUntil(queue, () -> appointment.time() > 0);
    }

    @Actor
    public void promise() {
      appointment.raiseTo(1);
    }
  }

  /** The run is over, or pauses. */
  @JCStressTest
  @JCStressMeta(WakeUp.class)
  @State
  public static class ByPause {
    private final MessageQueue queue = new MessageQueue(2);
    private final Signals signals = new Signals(new MessageQueue[] {queue});

    @Actor
    public void sleep(L_Result result) {
      result.r1 = sleepUntil(queue, () -> Signals.isPaused(signals.read()));
    }

    @Actor
    public void pause() {
      signals.pause();
    }
  }
}
