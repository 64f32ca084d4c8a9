package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.base.AutoTuning;
import io.gtw.internal.base.Placement;
import io.gtw.internal.base.Settings;
import io.gtw.internal.codec.KindRegistry;
import io.gtw.internal.mail.InjectionQueue;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.DD_Result;

/** An event is injected just as the gate rises past its time. */
@JCStressTest
@Outcome(id = "1.0, 1.0", expect = ACCEPTABLE, desc = "In time, and the worker has it")
@Outcome(id = "5.0, 0.0", expect = ACCEPTABLE, desc = "Moved to the gate")
@Outcome(id = "5.0, 1.0", expect = ACCEPTABLE, desc = "Moved to the gate, and the worker has it")
@Outcome(expect = FORBIDDEN, desc = "The worker knows a gate, but not an event before it")
@State
public class InjectionAtTheGate {
  record Knock() {}

  // Of the settings, the queue needs only the number of workers at the start.
  private static final AutoTuning TUNING = new AutoTuning(false, false, false, false);
  private static final Settings SETTINGS =
      new Settings(
          1, null, TUNING, null, 0, 0, 0, 0, 0, null, false, false, false, null, null, null);

  private final InjectionQueue queue =
      new InjectionQueue(1, new Placement(SETTINGS, new int[1]), new KindRegistry(), () -> {});

  @Actor
  public void inject(DD_Result result) {
    result.r1 = queue.injectFrom(0, 1, new Knock());
  }

  @Actor
  public void pace(DD_Result result) {
    queue.raiseGate(5);
    result.r2 = queue.takeFor(0).events().size();
  }

  @Arbiter
  public void release(DD_Result result) {
    queue.close();
  }
}
