package io.gtw.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.gtw.internal.memory.Slabs;
import io.gtw.internal.pool.BufferPools;
import io.gtw.internal.pool.ReceiverPools;
import io.gtw.internal.pool.SenderPools;
import io.gtw.internal.pool.Strategy;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressMeta;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** Two senders want the one buffer that is left in a pool that they share. */
@Outcome(
    id = {"true, false", "false, true"},
    expect = ACCEPTABLE,
    desc = "One of them gets it")
@Outcome(expect = FORBIDDEN, desc = "Both get it, or neither")
public final class LastBuffer {
  private static final int RECEIVER = 2;

  private final BufferPools[] senders = new BufferPools[2];

  /** What each sender won, and then the three that they took before the race. */
  private final long[] taken = new long[5];

  /** The strategy must have four buffers for these senders. */
  private LastBuffer(Strategy strategy) {
    for (int i = 0; i < 2; i++) {
      senders[i] = strategy.poolsOf(i, (partner, sizeClass, buffer) -> {});
    }
    for (int i = 0; i < 3; i++) {
      taken[2 + i] = senders[i % 2].take(RECEIVER, Pages.SIZE_CLASS, true);
    }
  }

  private boolean take(int sender) {
    taken[sender] = senders[sender].take(RECEIVER, Pages.SIZE_CLASS, true);
    return taken[sender] != 0;
  }

  private void release() {
    for (int i = taken[0] == taken[1] ? 1 : 0; i < taken.length; i++) {
      if (taken[i] != 0) {
        Pages.SLABS.release(taken[i]);
      }
    }
  }

  /** The pool is that of their receiver. */
  @JCStressTest
  @JCStressMeta(LastBuffer.class)
  @State
  public static class OfReceiverPool {
    private final LastBuffer pool =
        new LastBuffer(ReceiverPools.strategy(Pages.SLABS, 3, 12 * Slabs.PAGE));

    @Actor
    public void first(ZZ_Result result) {
      result.r1 = pool.take(0);
    }

    @Actor
    public void second(ZZ_Result result) {
      result.r2 = pool.take(1);
    }

    @Arbiter
    public void release(ZZ_Result result) {
      pool.release();
    }
  }

  /** Each has used the one buffer of its own pool, and the global pool had two. */
  @JCStressTest
  @JCStressMeta(LastBuffer.class)
  @State
  public static class OfGlobalPool {
    private final LastBuffer pool =
        new LastBuffer(SenderPools.strategy(Pages.SLABS, 3, 4 * Slabs.PAGE));

    @Actor
    public void first(ZZ_Result result) {
      result.r1 = pool.take(0);
    }

    @Actor
    public void second(ZZ_Result result) {
      result.r2 = pool.take(1);
    }

    @Arbiter
    public void release(ZZ_Result result) {
      pool.release();
    }
  }
}
