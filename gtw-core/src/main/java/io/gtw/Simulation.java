package io.gtw;

import io.gtw.internal.kernel.Executive;
import io.gtw.internal.kernel.Lookahead;
import io.gtw.internal.kernel.Outcome;
import io.gtw.internal.kernel.Settings;
import io.gtw.internal.kernel.Supervisor;
import io.gtw.internal.pool.Strategy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A set of LPs and the options with which to run them. Each option method changes this object and
 * returns it. Every run makes its LPs anew, so one simulation may run many times, and several
 * simulations may run at once.
 */
public final class Simulation {
  static final Consumer<Links> NO_LINKS = none -> {};

  final int lpCount;
  final IntFunction<? extends LogicalProcess<?>> factory;
  final Map<String, Outputs.Destination> outputs = new LinkedHashMap<>();
  final List<Consumer<Results>> conclusions = new ArrayList<>();
  final List<String> notices = new ArrayList<>();
  final List<String> warmUpNotices = new ArrayList<>();
  final Choices choices = new Choices();
  long seed = 1;
  double endTime = Double.POSITIVE_INFINITY;
  double warmUp;
  double lookahead;
  @Nullable IntToDoubleFunction lpLookahead;
  final Map<Long, Lookahead.Link> pairs = new LinkedHashMap<>();
  Consumer<Links> links = NO_LINKS;
  boolean diagnosed;
  IntFunction<Policy> mix = id -> Policy.optimistic();
  double realtime;
  Consumer<Injector> onStart = injector -> {};
  @Nullable Integer workers;
  boolean balanced = true;
  @Nullable Mode mode;
  Partition partition = Partition.graph();
  Pool pool = Pool.PARTITIONED;
  long fixedPoolBytes = Strategy.SELF_SIZING;
  long memory;
  boolean checked;
  @Nullable Checkpointing checkpointing;
  @Nullable Checkpoint resumed;
  int zeroDelayLimit = 1_000_000;
  @Nullable Duration timeLimit;
  Duration patience = Duration.ofSeconds(10);
  Consumer<Progress> progress = progress -> {};
  Consumer<String> warnings =
      warning -> System.getLogger("io.gtw").log(System.Logger.Level.WARNING, warning);

  /** Tests put a deterministic scheduler in the place of the threads. */
  Function<Executive, Outcome> driver = Supervisor::run;

  /** Benchmarks put instruments in the executive, before it runs. */
  UnaryOperator<Executive> refit = UnaryOperator.identity();

  private Simulation(int lpCount, IntFunction<? extends LogicalProcess<?>> factory) {
    this.lpCount = lpCount;
    this.factory = factory;
  }

  /** A simulation of LPs 0 to {@code lpCount - 1}, which the factory makes in that order. */
  public static Simulation of(int lpCount, IntFunction<? extends LogicalProcess<?>> factory) {
    require(
        lpCount >= 1 && lpCount <= Settings.MAX_LPS,
        "a simulation needs from 1 to " + Settings.MAX_LPS + " LPs",
        lpCount);
    return new Simulation(lpCount, Objects.requireNonNull(factory));
  }

  /** Sets the root of every LP's random stream. The default is 1. */
  public Simulation seed(long seed) {
    this.seed = seed;
    choices.note(Choices.Setting.SEED, seed);
    return this;
  }

  /** Runs only the events before this time. By default a run goes on until no event is left. */
  public Simulation endTime(double time) {
    require(time >= 0, "the end time must be 0 or more", time);
    this.endTime = time + 0.0;
    choices.note(Choices.Setting.END_TIME, Double.doubleToLongBits(endTime));
    return this;
  }

  /** Makes statistics ignore what happens before this time. The default is 0. */
  public Simulation warmUp(double time) {
    require(time >= 0 && Double.isFinite(time), "the warm-up must be 0 or more and finite", time);
    this.warmUp = time;
    choices.note(Choices.Setting.WARM_UP, Double.doubleToLongBits(time));
    return this;
  }

  /**
   * Sets the number of worker threads, 1 to 1024. The default is one for each usable CPU; if no
   * mode is set either, the engine runs as many of those as it finds to be fastest.
   */
  public Simulation workers(int count) {
    require(
        count >= 1 && count <= Settings.MAX_WORKERS,
        "workers must be from 1 to " + Settings.MAX_WORKERS,
        count);
    this.workers = count;
    return this;
  }

  /**
   * Sets the mode. By default one worker runs sequentially, and on several each LP has its policy.
   */
  public Simulation mode(Mode mode) {
    this.mode = Objects.requireNonNull(mode);
    return this;
  }

  /**
   * Declares the least delay of any send from one LP to another. It is 0 by default; make it
   * infinite if LPs send only along declared pairs. A shorter send fails in every mode.
   */
  public Simulation lookahead(double amount) {
    require(amount >= 0, "a lookahead must be 0 or more", amount);
    this.lookahead = amount + 0.0;
    return this;
  }

  /** Declares a lookahead for each LP of the start, by its id, in place of the model's. */
  public Simulation lookahead(IntToDoubleFunction ofLp) {
    this.lpLookahead = Objects.requireNonNull(ofLp);
    return this;
  }

  /** Declares the lookahead of sends from one LP to another, in place of the sender's. */
  public Simulation lookahead(int from, int to, double amount) {
    require(amount >= 0, "a lookahead must be 0 or more", amount);
    require(
        Math.min(from, to) >= 0 && Math.max(from, to) < lpCount,
        "a pair must be of LPs 0 to " + (lpCount - 1),
        from + " and " + to);
    pairs.put((long) from * lpCount + to, new Lookahead.Link(from, to, amount + 0.0));
    return this;
  }

  /**
   * Gives each LP, by its id, the policy that it starts with if {@link Mode#MIXED} is asked for.
   */
  public Simulation mix(IntFunction<Policy> policyOf) {
    this.mix = Objects.requireNonNull(policyOf);
    return this;
  }

  /**
   * Paces the run: an event commits when the wall clock reaches its time. The run lasts until its
   * end time or a stop, even with no event left, since more may be injected.
   *
   * @param scale simulated time for each second of wall time
   */
  public Simulation realtime(double scale) {
    require(
        scale > 0 && Double.isFinite(scale),
        "the real-time scale must be finite and more than 0",
        scale);
    this.realtime = scale;
    return this;
  }

  /** Receives, as a paced run starts, the means to inject events into it from other threads. */
  public Simulation onPacedStart(Consumer<Injector> listener) {
    this.onStart = Objects.requireNonNull(listener);
    return this;
  }

  /** Sets which worker runs which LP. The default is {@link Partition#graph}. */
  public Simulation partition(Partition partition) {
    this.partition = Objects.requireNonNull(partition);
    return this;
  }

  /** Sets whether LPs move between workers when their load stays uneven. By default they do. */
  public Simulation balance(boolean balanced) {
    this.balanced = balanced;
    return this;
  }

  /** Declares which LPs talk. A placement asks when it needs to know, which may be in mid-run. */
  public Simulation links(Consumer<Links> declaration) {
    this.links = Objects.requireNonNull(declaration);
    return this;
  }

  /** Makes the run keep its {@linkplain Run#diagnostics diagnostics}. */
  public Simulation diagnose() {
    this.diagnosed = true;
    return this;
  }

  /** Sets where event buffers come from. The default is {@link Pool#PARTITIONED}. */
  public Simulation pool(Pool pool) {
    this.pool = Objects.requireNonNull(pool);
    return this;
  }

  /**
   * Fixes the pools at this many bytes in all, for each size of buffer in use, as a study of pool
   * strategies needs. By default they size themselves to the traffic.
   */
  public Simulation fixedPools(long bytes) {
    require(bytes > 0, "fixed pools need more than 0 bytes", bytes);
    this.fixedPoolBytes = bytes;
    return this;
  }

  /**
   * Makes the engine watch its own buffers and GVT, and fail at the first fault. It is slow, and
   * meant for tests and bug reports.
   */
  public Simulation checked(boolean checked) {
    this.checked = checked;
    return this;
  }

  /**
   * Caps event buffers and rollback history together. The default is at most a quarter of the
   * memory of the machine or container.
   */
  public Simulation memory(long bytes) {
    require(bytes > 0, "the memory cap must be more than 0 bytes", bytes);
    this.memory = bytes;
    return this;
  }

  /**
   * Sets how many zero-delay sends may follow from one another before the run fails as an endless
   * loop: at most 1,000,000,000, and 1,000,000 by default.
   */
  public Simulation zeroDelayLimit(int steps) {
    require(
        steps >= 0 && steps <= 1_000_000_000,
        "the zero-delay limit must be from 0 to 1000000000",
        steps);
    this.zeroDelayLimit = steps;
    choices.note(Choices.Setting.ZERO_DELAY_LIMIT, steps);
    return this;
  }

  /** Stops the run, as an interrupt would, once this much wall time has passed. */
  public Simulation timeLimit(Duration limit) {
    require(limit.compareTo(Duration.ZERO) > 0, "the time limit must be more than 0", limit);
    this.timeLimit = limit;
    return this;
  }

  /** Sets how long one handler may run before a warning names it. The default is 10 seconds. */
  public Simulation patience(Duration patience) {
    require(patience.compareTo(Duration.ZERO) > 0, "the patience must be more than 0", patience);
    this.patience = patience;
    return this;
  }

  /**
   * Writes the model's output to a file, in UTF-8. It grows beside the file under a name that ends
   * in {@code .partial}, and takes the file's place when the run ends without failure. A run that
   * fails keeps its lines beside the file, and its {@link SimulationException} says where.
   */
  public Simulation output(Path file) {
    return output(Outputs.MAIN, file);
  }

  /** Hands each line of the model's output to a consumer, on the thread that started the run. */
  public Simulation output(Consumer<String> lines) {
    outputs.put(Outputs.MAIN, Outputs.to(Objects.requireNonNull(lines)));
    return this;
  }

  /** Writes a further, named output to a file. Lines for a name with no file are dropped. */
  public Simulation output(String channel, Path file) {
    outputs.put(channel, Outputs.to(Objects.requireNonNull(file)));
    return this;
  }

  /** The files that a run would write as outputs, and as its checkpoint. */
  public List<Path> filesWritten() {
    List<Path> files = new ArrayList<>(Outputs.filesOf(outputs));
    if (checkpointing != null) {
      files.add(checkpointing.file);
    }
    return List.copyOf(files);
  }

  /** Makes the run write checkpoints. One that cannot be saved fails before its first event. */
  public Simulation checkpoint(Checkpointing checkpointing) {
    this.checkpointing = Objects.requireNonNull(checkpointing);
    return this;
  }

  /**
   * Makes the run go on from a checkpoint of this same model. Its seed, warm-up, end time and
   * zero-delay limit take the place of the model's own, except that a run which had reached its end
   * goes on to the model's later one. An end time or limit that is asked for holds, before this
   * call or after it. A run with another seed, warm-up or model throws {@link InputException}.
   */
  public Simulation resume(Checkpoint checkpoint) {
    resumed = checkpoint;
    checkpoint.defaultsInto(this);
    return this;
  }

  /** Adds a step that works out or describes figures once every LP has added its own. */
  public Simulation conclude(Consumer<Results> step) {
    conclusions.add(Objects.requireNonNull(step));
    return this;
  }

  /** Adds a warning about the model's input, which is given when a run starts. */
  public Simulation warn(String warning) {
    notices.add(Objects.requireNonNull(warning));
    return this;
  }

  /**
   * Adds a warning that is given only when a run with a {@linkplain #warmUp warm-up} starts. A
   * model names in it the results that it counts in plain fields, which cover the whole run.
   */
  public Simulation warnIfWarmedUp(String warning) {
    warmUpNotices.add(Objects.requireNonNull(warning));
    return this;
  }

  /** Receives warnings, which otherwise go to the {@link System.Logger} named {@code io.gtw}. */
  public Simulation onWarning(Consumer<String> listener) {
    this.warnings = Objects.requireNonNull(listener);
    return this;
  }

  /** Receives progress many times a second, on the thread that started the run. */
  public Simulation onProgress(Consumer<Progress> listener) {
    this.progress = Objects.requireNonNull(listener);
    return this;
  }

  /**
   * Runs the simulation and waits for it. Interrupting this thread stops the run at a committed
   * point; the run so far is then returned, and the thread's interrupt status is set.
   *
   * @throws SimulationException if the model fails, cannot be rolled back, or does not fit
   * @throws InputException if an output file cannot be created
   */
  public Run run() {
    return new Launch(this).run();
  }

  /**
   * Starts the LPs, and gives a session with which to advance the run step by step.
   *
   * @throws IllegalStateException if the simulation is paced
   */
  public Session open() {
    if (realtime > 0) {
      throw new IllegalStateException("a paced simulation advances by itself, not in steps");
    }
    return new Session(this);
  }

  /** Sets the {@linkplain #endTime end time} and {@linkplain #run runs}. */
  public Run runUntil(double time) {
    return endTime(time).run();
  }

  /**
   * Shows that the model is safe to roll back, as far as this run reaches. Each event runs, is
   * undone and runs again, on one worker; no output is written and no commit action runs.
   *
   * @return the number of events checked
   * @throws SimulationException naming the LP, the event and the field, if an undo is wrong, or a
   *     handler writes a static field, changes a shared object or uses an outside source of chance
   */
  public long check() {
    return Check.run(this);
  }

  private static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }
}
