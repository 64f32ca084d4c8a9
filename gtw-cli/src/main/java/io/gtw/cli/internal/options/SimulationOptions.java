package io.gtw.cli.internal.options;

import io.gtw.InputException;
import io.gtw.Mode;
import io.gtw.Partition;
import io.gtw.Pool;
import io.gtw.Simulation;
import io.gtw.loader.internal.text.KebabCase;
import io.gtw.loader.internal.text.OptionValues;
import io.gtw.loader.internal.text.ValueParser;
import io.gtw.sweep.Sweep;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of every command that simulates. One that is not given leaves the model's choice
 * alone, and the limits on each are those of {@link Simulation}.
 */
public final class SimulationOptions implements Serializable {
  private static final long serialVersionUID = 1;

  @Option(
      names = "--end",
      paramLabel = "T",
      description = "run the events before this simulated time (default: the model's)")
  private @Nullable String end;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "the root of every LP's random stream (default 1)")
  private @Nullable String seed;

  @Option(
      names = "--warm-up",
      paramLabel = "T",
      description = "statistics ignore what happens before this simulated time")
  private @Nullable String warmUp;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "worker threads (default: as many of the usable CPUs as pay; in a sweep, 1)")
  private @Nullable String workers;

  @Option(
      names = "--mode",
      paramLabel = "M",
      completionCandidates = Modes.class,
      description = "one of ${COMPLETION-CANDIDATES} (default: the engine's choice)")
  private @Nullable String mode;

  @Option(
      names = "--partition",
      paramLabel = "P",
      completionCandidates = Partitions.class,
      description = "which worker runs which LP: one of ${COMPLETION-CANDIDATES} (default graph)")
  private @Nullable String partition;

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description = "place LPs by this profile; if there is no such file, measure and save one")
  private @Nullable String profile;

  @Option(
      names = "--no-balance",
      description = "keep each LP on its worker, however uneven the load")
  private boolean unbalanced;

  @Option(
      names = "--pool",
      paramLabel = "P",
      completionCandidates = Pools.class,
      description = "how buffers are pooled: one of ${COMPLETION-CANDIDATES} (default partitioned)")
  private @Nullable String pool;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description =
          "the cap on event buffers and rollback history, such as 512k, 64m or 2g (default: a"
              + " quarter of the machine's memory)")
  private @Nullable String memory;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "stop after this much wall time, such as 30s, 5m or 2h")
  private @Nullable String timeLimit;

  @Option(
      names = "--realtime",
      paramLabel = "SCALE",
      description = "commit in step with the wall clock, this much simulated time a second")
  private @Nullable String realtime;

  @Option(
      names = "--zero-delay-limit",
      paramLabel = "N",
      description = "fail a longer chain of zero-delay sends as endless (default 1000000)")
  private @Nullable String zeroDelayLimit;

  @Option(
      names = "--slow-handler",
      paramLabel = "TIME",
      description = "warn of a handler that runs longer than this (default 10s)")
  private @Nullable String patience;

  @Option(names = "--checked", description = "make the engine check itself, for a bug report; slow")
  private boolean checked;

  /** Sets what the user gave, and returns the same simulation. */
  public Simulation applyTo(Simulation simulation) {
    given("--end", end, text -> simulation.endTime(ValueParser.number(text)));
    given("--seed", seed, text -> simulation.seed(ValueParser.wholeLong(text)));
    given("--warm-up", warmUp, text -> simulation.warmUp(ValueParser.number(text)));
    given("--workers", workers, text -> simulation.workers(ValueParser.wholeInt(text)));
    given("--mode", mode, text -> simulation.mode(OptionValues.of(Mode.class).parse(text)));
    given("--partition", partition, text -> simulation.partition(partitions().parse(text)));
    given("--profile", profile, text -> simulation.partition(savedProfile(text)));
    given("--pool", pool, text -> simulation.pool(OptionValues.of(Pool.class).parse(text)));
    given("--memory", memory, text -> simulation.memory(ValueParser.bytes(text)));
    given("--time-limit", timeLimit, text -> simulation.timeLimit(ValueParser.duration(text)));
    given(
        "--zero-delay-limit",
        zeroDelayLimit,
        text -> simulation.zeroDelayLimit(ValueParser.wholeInt(text)));
    given("--realtime", realtime, text -> simulation.realtime(ValueParser.number(text)));
    given("--slow-handler", patience, text -> simulation.patience(ValueParser.duration(text)));
    if (unbalanced) {
      simulation.balance(false);
    }
    return checked ? simulation.checked(true) : simulation;
  }

  /** Refuses a bad option before a model is built, which may take long. */
  public void check() {
    applyTo(
        Simulation.of(
            1,
            id -> {
              throw new IllegalStateException("this simulation never runs");
            }));
  }

  /** Keeps other options from writing over the profile, once {@link #applyTo} has accepted it. */
  public void claim(FilesInUse files) throws IOException {
    if (profile != null) {
      files.claim("--profile", Path.of(profile));
    }
  }

  /** Sets what the user gave for each run of a sweep, which may carry these options to Spark. */
  public Sweep applyTo(Sweep sweep) {
    if (profile != null) {
      throw new InputException(
          "--profile keeps one run's traffic; give a sweep --partition profile");
    }
    // A bad option is refused here, once, and not by every run.
    check();
    given("--end", end, text -> sweep.endTime(ValueParser.number(text)));
    given("--seed", seed, text -> sweep.seed(ValueParser.wholeLong(text)));
    given("--warm-up", warmUp, text -> sweep.warmUp(ValueParser.number(text)));
    given("--workers", workers, text -> sweep.workers(ValueParser.wholeInt(text)));
    return sweep.tune(simulation -> applyTo(simulation));
  }

  /** The workers that were asked for, once {@link #applyTo} has accepted them. */
  public @Nullable Integer workers() {
    return workers == null ? null : ValueParser.wholeInt(workers);
  }

  /** The limit on wall time, once {@link #applyTo} has accepted it. */
  public @Nullable Duration timeLimit() {
    return timeLimit == null ? null : ValueParser.duration(timeLimit);
  }

  public static void given(String option, @Nullable String text, Consumer<String> setter) {
    if (text == null) {
      return;
    }
    try {
      setter.accept(text);
    } catch (IllegalArgumentException e) {
      throw new InputException(option + ": " + e.getMessage(), e);
    }
  }

  private Partition savedProfile(String file) {
    if (partition != null && !partition.strip().equalsIgnoreCase("profile")) {
      throw new IllegalArgumentException("it goes with --partition profile, not " + partition);
    }
    return Partition.profile(Path.of(file));
  }

  /** Each factory of {@link Partition} that takes no argument, under its name. */
  static OptionValues<Partition> partitions() {
    Map<String, Partition> byWord = new TreeMap<>();
    for (Method method : Partition.class.getMethods()) {
      if (Modifier.isStatic(method.getModifiers()) && method.getParameterCount() == 0) {
        try {
          byWord.put(KebabCase.hyphenated(method.getName()), (Partition) method.invoke(null));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return new OptionValues<>(byWord);
  }

  static final class Modes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return OptionValues.of(Mode.class).byWord().keySet().iterator();
    }
  }

  static final class Pools implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return OptionValues.of(Pool.class).byWord().keySet().iterator();
    }
  }

  static final class Partitions implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return partitions().byWord().keySet().iterator();
    }
  }
}
