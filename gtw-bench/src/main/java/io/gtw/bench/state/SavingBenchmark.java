package io.gtw.bench.state;

import io.gtw.Mode;
import io.gtw.Saving;
import io.gtw.bench.measure.Jmh.Done;
import java.util.concurrent.ExecutionException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The time for each committed event is that of the counter {@link Done}. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class SavingBenchmark {
  /** The value of {@link #bytes} that runs {@link Station}'s queues in place of a {@link Table}. */
  static final int QUEUES = 0;

  @Param({"SEQUENTIAL", "OPTIMISTIC"})
  public Mode mode;

  @Param public Saving saving;

  @Param("64")
  public int bytes;

  private EndlessRun run;

  @Setup(Level.Trial)
  public void start() {
    run =
        new EndlessRun(bytes == QUEUES ? Station.network() : Table.simulation(saving, bytes), mode);
  }

  /** Leaves out what was committed between iterations. */
  @Setup(Level.Iteration)
  public void catchUp() throws InterruptedException, ExecutionException {
    run.advance();
  }

  @TearDown(Level.Trial)
  public void stop() throws InterruptedException, ExecutionException {
    run.stop();
  }

  @Benchmark
  public void commit(Done done) throws InterruptedException, ExecutionException {
    done.operations += run.advance();
  }
}
