package io.gtw.internal.kernel;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.pool.PartitionedPools;
import io.gtw.internal.pool.Strategy;
import java.time.Duration;
import java.util.List;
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

  private static final Settings SETTINGS =
      new Settings(
          1,
          Protocol.CONSERVATIVE,
          new Latitude(false, false, false, false),
          new Lookahead(1, 0, null, List.of()),
          1,
          1,
          0,
          1,
          1 << 20,
          slabs -> PartitionedPools.strategy(slabs, 1, Strategy.SELF_SIZING),
          false,
          false,
          null,
          null,
          Duration.ofSeconds(10));

  private final Executive executive = new Executive(SETTINGS, null, new Lp<?>[1], new int[1]);

  @Actor
  public void inject(DD_Result result) {
    result.r1 = executive.inlet.injectFrom(0, 1, new Knock());
  }

  @Actor
  public void pace(DD_Result result) {
    executive.inlet.raiseGate(5);
    result.r2 = executive.inlet.takeFor(0).events().size();
  }

  @Arbiter
  public void release(DD_Result result) {
    executive.leave();
  }
}
