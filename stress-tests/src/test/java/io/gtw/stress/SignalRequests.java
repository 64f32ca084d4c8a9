package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.sync.MessageQueue;
import io.gtw.internal.sync.Signals;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.IIZ_Result;

/** Requests of every kind meet in one word. The outcome is the ticks, shortages and the pause. */
@JCStressTest
@Outcome(id = "2, 2, true", expect = ACCEPTABLE, desc = "Every request is there")
@Outcome(expect = FORBIDDEN, desc = "A request was lost")
@State
public class SignalRequests {
  private final Signals signals = new Signals(new MessageQueue[0]);

  @Actor
  public void first() {
    signals.resume();
    signals.tick();
    signals.shortage(3);
    signals.pause();
  }

  @Actor
  public void second() {
    signals.shortage(8);
    signals.tick();
  }

  @Arbiter
  public void judge(IIZ_Result result) {
    long word = signals.read();
    result.r1 = Signals.ticks(word);
    result.r2 = Signals.shortages(word);
    result.r3 = Signals.isPaused(word);
  }
}
