package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.memory.Instant;
import io.gtw.internal.sync.GvtFlag;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LLLL_Result;

/** Two workers raise the flag and report. The outcome: who raised it, rounds ended, and GVT. */
@JCStressTest
@Outcome(
    id = {"true, false, 1, 3.0", "false, true, 1, 3.0"},
    expect = ACCEPTABLE,
    desc = "One round, with both reports")
@Outcome(expect = FORBIDDEN, desc = "Two rounds, none, or a report lost")
@State
public class FlagRaising {
  private final GvtFlag flag = new GvtFlag(2);
  private final boolean[] ended = new boolean[2];

  @Actor
  public void first(LLLL_Result result) {
    result.r1 = raiseAndReport(0, 3);
  }

  @Actor
  public void second(LLLL_Result result) {
    result.r2 = raiseAndReport(1, 8);
  }

  private boolean raiseAndReport(int worker, double time) {
    boolean raised = flag.raise(flag.read());
    ended[worker] = flag.report(worker, new Instant(time, Instant.STEP));
    return raised;
  }

  @Arbiter
  public void judge(LLLL_Result result) {
    Instant gvt = Instant.never();
    if (!GvtFlag.isUp(flag.read())) {
      flag.readGvt(gvt);
    }
    result.r3 = (ended[0] ? 1 : 0) + (ended[1] ? 1 : 0);
    result.r4 = gvt.time();
  }
}
