package io.gtw.bench.pools;

import io.gtw.Pool;
import io.gtw.internal.memory.Budget;
import io.gtw.internal.memory.Slabs;
import io.gtw.internal.platform.Pinning;
import io.gtw.internal.pool.Strategies;
import io.gtw.internal.pool.Strategy;
import io.gtw.internal.sync.MessageQueue;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.infra.Control;
import org.openjdk.jmh.infra.ThreadParams;

/** Two threads that send batches to each other through the kernel's pools and queues. */
@State(Scope.Benchmark)
@Threads(2)
@SuppressWarnings("NullAway.Init")
public class SendBenchmark {
  static final int BATCH = 64;

  /** Enough slack that neither thread waits for the other's latest batch. */
  private static final int MOST_AHEAD = 4 * BATCH;

  @Param public Pool pool = Pool.PARTITIONED;

  @Param("32")
  public int bytes;

  private final Slabs slabs = new Slabs(new Budget(1L << 30), 2);
  private final MessageQueue[] queues = {new MessageQueue(2), new MessageQueue(2)};
  private final Pinning pinning = new Pinning();
  private Strategy strategy;

  @Setup
  public void makePools() {
    strategy = Strategies.of(pool).make(slabs, 2, Strategy.SELF_SIZING);
  }

  /** One thread's end. JMH reports the public fields, and clears them for each iteration. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Side {
    public long messages;
    public long sendNanos;
    private Courier courier;

    @Setup
    public void open(SendBenchmark shared, ThreadParams thread) {
      shared.pinning.pin(thread.getThreadIndex(), thread.getThreadCount());
      courier = new Courier(thread.getThreadIndex(), shared.queues, shared.strategy, shared.bytes);
    }
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void exchange(Side side, Control control) {
    while (side.courier.receive() >= MOST_AHEAD) {
      if (control.stopMeasurement) {
        return;
      }
      Thread.onSpinWait();
    }
    long start = System.nanoTime();
    side.courier.send(BATCH);
    side.sendNanos += System.nanoTime() - start;
    side.messages += BATCH;
  }
}
