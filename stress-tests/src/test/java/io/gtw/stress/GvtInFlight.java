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
 * Something on its way to worker 1, whose next event was at 9, gives it one at 7. That is the end
 * time, so the event does not run, and GVT must come to exactly 7. See {@link WorkerRace#lead}.
 */
public final class GvtInFlight {
  private static final Send NEXT = new Send(1, 9, 1, 9.5);

  private GvtInFlight() {}

  /** Worker 0's event at 5 sends it. */
  @JCStressTest
  @Outcome(id = "7.0, 0.0, 0.0", expect = ACCEPTABLE, desc = "No round depended on SendMin")
  @Outcome(id = "7.0, 0.0, 7.0", expect = ACCEPTABLE, desc = "SendMin covered the message")
  @Outcome(expect = FORBIDDEN, desc = "GVT passed the message")
  @State
  public static class Message {
    private static final WorkerRace RACE = new WorkerRace(7, new Send(0, 5, 1, 7), NEXT);

    @Actor
    public void send(DDD_Result result) {
      RACE.lead(result);
    }

    @Actor
    public void receive() {
      RACE.follow();
    }
  }

  /**
   * A straggler at 3 undoes worker 0's event at 4, and so cancels a note at 5. That note had kept
   * worker 1's event at 6 from sending the one at 7.
   */
  @JCStressTest
  @Outcome(id = "7.0, 0.0, 0.0", expect = ACCEPTABLE, desc = "No round depended on SendMin")
  @Outcome(id = "7.0, 0.0, 3.0", expect = ACCEPTABLE, desc = "SendMin covered the straggler")
  @Outcome(id = "7.0, 0.0, 4.0", expect = ACCEPTABLE, desc = "SendMin covered the cancellation")
  @Outcome(expect = FORBIDDEN, desc = "GVT passed the cancellation")
  @State
  public static class Cancellation {
    private static final WorkerRace RACE =
        new WorkerRace(7, new Send(1, 2, 0, 3), new Send(0, 4, 1, 5), new Send(1, 6, 1, 7), NEXT);

    @Actor
    public void cancel(DDD_Result result) {
      RACE.lead(result);
    }

    @Actor
    public void rollBack() {
      RACE.follow();
    }
  }
}
