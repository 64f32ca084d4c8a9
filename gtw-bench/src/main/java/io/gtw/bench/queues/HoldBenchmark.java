package io.gtw.bench.queues;

import io.gtw.bench.measure.Jmh.Done;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/** The time for each hold is that of the counter {@link Done}. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class HoldBenchmark {
  private static final int SHORTEST_BATCH = 1000;

  @Param public Structure structure;
  @Param public Delays delays;

  @Param("1000")
  public int size;

  private HoldModel model;
  private int batch;

  @Setup(Level.Trial)
  public void fillAndTurnOver() {
    model = new HoldModel(structure.make(), delays, size);
    batch = size;
    hold(new Done());
  }

  /** A measured batch turns the whole queue over, or it could miss work that was put off. */
  @Setup(Level.Iteration)
  public void chooseBatch(IterationParams iteration) {
    boolean warming = iteration.getType() == IterationType.WARMUP;
    batch = warming ? SHORTEST_BATCH : Math.max(SHORTEST_BATCH, size);
  }

  @TearDown(Level.Trial)
  public void free() {
    model.close();
  }

  @Benchmark
  public void hold(Done done) {
    for (int left = batch; left > 0; left--) {
      model.hold();
    }
    done.operations += batch;
  }
}
