package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.stress.WorkerRace.Send;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.DDD_Result;

/**
 * The last event, at 7, goes from worker 0 to worker 1, so for a while neither has any. GVT must
 * become infinite, but only after that event has run. See {@link WorkerRace#lead}.
 */
@JCStressTest
@Outcome(id = "Infinity, 7.0, 0.0", expect = ACCEPTABLE, desc = "No round depended on SendMin")
@Outcome(id = "Infinity, 7.0, 7.0", expect = ACCEPTABLE, desc = "SendMin covered the last event")
@Outcome(expect = FORBIDDEN, desc = "It ended early")
@State
public class EndOfRun {
  private static final WorkerRace RACE =
      new WorkerRace(10, new Send(1, 1, 1, 2), new Send(0, 5, 1, 7));

  @Actor
  public void send(DDD_Result result) {
    RACE.lead(result);
  }

  @Actor
  public void receive() {
    RACE.follow();
  }
}
