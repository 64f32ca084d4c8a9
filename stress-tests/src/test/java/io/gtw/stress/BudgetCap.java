package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.memory.Budget;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJJ_Result;

/** Four requests for 40 bytes of 100. The outcome is the bytes granted, held, and at the peak. */
@JCStressTest
@Outcome(id = "80, 80, 80", expect = ACCEPTABLE, desc = "Two were granted")
@Outcome(expect = FORBIDDEN, desc = "The cap was passed, or a count is wrong")
@State
public class BudgetCap {
  private final Budget budget = new Budget(100);
  private final long[] granted = new long[2];

  @Actor
  public void speculative() {
    granted[0] = reserve(true) + reserve(true);
  }

  @Actor
  public void safe() {
    granted[1] = reserve(false) + reserve(false);
  }

  private long reserve(boolean speculative) {
    return budget.tryReserve(40, speculative) ? 40 : 0;
  }

  @Arbiter
  public void judge(JJJ_Result bytes) {
    bytes.r1 = granted[0] + granted[1];
    bytes.r2 = budget.held();
    bytes.r3 = budget.peak();
  }
}
