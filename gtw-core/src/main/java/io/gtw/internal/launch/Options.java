package io.gtw.internal.launch;

import io.gtw.internal.base.Lookahead;
import io.gtw.internal.base.Protocol;
import io.gtw.internal.partition.Traffic;
import io.gtw.internal.policy.SyncPolicy;
import io.gtw.internal.pool.PartitionedPools;
import io.gtw.internal.pool.Strategies;
import io.gtw.internal.pool.Strategy;
import io.gtw.internal.run.Executive;
import io.gtw.internal.run.Outcome;
import io.gtw.internal.run.Supervisor;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** All that a simulation has been told, in the executive's own types. */
public final class Options {
  public final int lpCount;

  /** The modeller's own, whose code is hashed and searched. {@link Binding#make} calls it. */
  public final Object factory;

  public final Map<String, Outputs.Destination> outputs = new LinkedHashMap<>();
  public final List<String> notices = new ArrayList<>();
  public final List<String> warmUpNotices = new ArrayList<>();
  public final SettingHistory history = new SettingHistory();
  public final Map<Long, Lookahead.Link> pairs = new LinkedHashMap<>();
  public long seed = 1;
  public double endTime = Double.POSITIVE_INFINITY;
  public double warmUp;
  public double lookahead;
  public @Nullable IntToDoubleFunction lpLookahead;
  public @Nullable Consumer<Traffic> links;
  public boolean diagnosed;
  public IntFunction<SyncPolicy> mix = id -> SyncPolicy.OPTIMISTIC;
  public double realtime;
  public Consumer<Executive> onPacedStart = executive -> {};
  public @Nullable Integer workers;
  public boolean balanced = true;
  public @Nullable Protocol protocol;
  public Partitioning partitioning = Partitioning.GRAPH;
  public Strategies.Factory pools = PartitionedPools::strategy;
  public long fixedPoolBytes = Strategy.SELF_SIZING;
  public long memory;
  public boolean checked;
  public @Nullable CheckpointPlan checkpointing;
  public @Nullable Resumption resumed;
  public int zeroDelayLimit = 1_000_000;
  public @Nullable Duration timeLimit;
  public Duration patience = Duration.ofSeconds(10);
  public Consumer<String> warnings =
      warning -> System.getLogger("io.gtw").log(System.Logger.Level.WARNING, warning);

  /** Asked before each GVT round. The pool study sets it, to space them out. */
  public BooleanSupplier mayStartGvt = () -> true;

  /** What runs the workers. Tests and benchmarks wrap it, or put their own in its place. */
  public Function<Executive, Outcome> driver = Supervisor::run;

  public Options(int lpCount, Object factory) {
    this.lpCount = lpCount;
    this.factory = factory;
  }

  /** The files that a run would write as outputs, and as its checkpoint. */
  public List<Path> filesWritten() {
    List<Path> files = new ArrayList<>(Outputs.filesOf(outputs));
    if (checkpointing != null) {
      files.add(checkpointing.file());
    }
    return List.copyOf(files);
  }

  /**
   * Those of a {@code Simulation}: the one way by which tests and benchmarks get behind the API.
   */
  public static Options of(Object simulation) {
    try {
      Field field = simulation.getClass().getDeclaredField("options");
      field.setAccessible(true);
      return (Options) field.get(simulation);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("this is no simulation: " + simulation, e);
    }
  }
}
