package io.gtw.bench.state;

import io.gtw.Mode;
import io.gtw.Saving;
import io.gtw.Simulation;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The time for each committed event is that of the counter {@code events}. */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class SavingBenchmark {
  /** A run, kept from one iteration to the next. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init")
  public abstract static class Subject {
    @Param({"SEQUENTIAL", "OPTIMISTIC"})
    public Mode mode;

    EndlessRun run;

    abstract Simulation simulation();

    @Setup(Level.Trial)
    public void start() {
      run = new EndlessRun(simulation(), mode);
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
  }

  /** See {@link Table}. */
  public static class Tables extends Subject {
    @Param public Saving saving = Saving.COPY;

    @Param("64")
    public int bytes;

    @Override
    Simulation simulation() {
      return Table.simulation(saving, bytes);
    }
  }

  /** See {@link Station}. */
  public static class Queues extends Subject {
    @Override
    Simulation simulation() {
      return Station.network();
    }
  }

  /** JMH clears it for each iteration. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Committed {
    public long events;
  }

  @Benchmark
  public void tables(Tables subject, Committed committed)
      throws InterruptedException, ExecutionException {
    committed.events += subject.run.advance();
  }

  @Benchmark
  public void queues(Queues subject, Committed committed)
      throws InterruptedException, ExecutionException {
    committed.events += subject.run.advance();
  }
}
