package io.gtw;

import io.gtw.internal.base.Lookahead;
import io.gtw.internal.base.Protocol;
import io.gtw.internal.base.Settings;
import io.gtw.internal.launch.CheckRun;
import io.gtw.internal.launch.Launch;
import io.gtw.internal.launch.Options;
import io.gtw.internal.launch.Outputs;
import io.gtw.internal.launch.SettingHistory;
import io.gtw.internal.pool.Strategies;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A set of LPs and the options with which to run them. Each option method changes this object and
 * returns it. Every run makes its LPs anew, so one simulation may run many times, and several
 * simulations may run at once.
 */
public final class Simulation {
  private final Options options;
  private final IntFunction<? extends LogicalProcess<?>> factory;
  private final List<Consumer<Results>> conclusions = new ArrayList<>();
  private Consumer<Progress> progress = progress -> {};

  private Simulation(Options options, IntFunction<? extends LogicalProcess<?>> factory) {
    this.options = options;
    this.factory = factory;
  }

  /** A simulation of LPs 0 to {@code lpCount - 1}, which the factory makes in that order. */
  public static Simulation of(int lpCount, IntFunction<? extends LogicalProcess<?>> factory) {
    require(
        lpCount >= 1 && lpCount <= Settings.MAX_LPS,
        "a simulation needs from 1 to " + Settings.MAX_LPS + " LPs",
        lpCount);
    return new Simulation(new Options(lpCount, Objects.requireNonNull(factory)), factory);
  }

  /** Sets the root of every LP's random stream. The default is 1. */
  public Simulation seed(long seed) {
    options.seed = seed;
    options.history.note(SettingHistory.Setting.SEED, seed);
    return this;
  }

  /** Runs only the events before this time. By default a run goes on until no event is left. */
  public Simulation endTime(double time) {
    require(time >= 0, "the end time must be 0 or more", time);
    options.endTime = time + 0.0;
    options.history.note(SettingHistory.Setting.END_TIME, Double.doubleToLongBits(options.endTime));
    return this;
  }

  /** Makes statistics ignore what happens before this time. The default is 0. */
  public Simulation warmUp(double time) {
    require(time >= 0 && Double.isFinite(time), "the warm-up must be 0 or more and finite", time);
    options.warmUp = time;
    options.history.note(SettingHistory.Setting.WARM_UP, Double.doubleToLongBits(time));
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
    options.workers = count;
    return this;
  }

  /**
   * Sets the mode. By default one worker runs sequentially, and on several each LP has its policy.
   */
  public Simulation mode(Mode mode) {
    options.protocol = Protocol.valueOf(mode.name());
    return this;
  }

  /**
   * Declares the least delay of any send from one LP to another. It is 0 by default; make it
   * infinite if LPs send only along declared pairs. A shorter send fails in every mode.
   */
  public Simulation lookahead(double amount) {
    require(amount >= 0, "a lookahead must be 0 or more", amount);
    options.lookahead = amount + 0.0;
    return this;
  }

  /** Declares a lookahead for each LP of the start, by its id, in place of the model's. */
  public Simulation lookahead(IntToDoubleFunction ofLp) {
    options.lpLookahead = Objects.requireNonNull(ofLp);
    return this;
  }

  /** Declares the lookahead of sends from one LP to another, in place of the sender's. */
  public Simulation lookahead(int from, int to, double amount) {
    require(amount >= 0, "a lookahead must be 0 or more", amount);
    int lpCount = options.lpCount;
    require(
        Math.min(from, to) >= 0 && Math.max(from, to) < lpCount,
        "a pair must be of LPs 0 to " + (lpCount - 1),
        from + " and " + to);
    options.pairs.put((long) from * lpCount + to, new Lookahead.Link(from, to, amount + 0.0));
    return this;
  }

  /**
   * Gives each LP, by its id, the policy that it starts with if {@link Mode#MIXED} is asked for.
   */
  public Simulation mix(IntFunction<Policy> policyOf) {
    Objects.requireNonNull(policyOf);
    options.mix = id -> policyOf.apply(id).conduct;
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
    options.realtime = scale;
    return this;
  }

  /** Receives, as a paced run starts, the means to inject events into it from other threads. */
  public Simulation onPacedStart(Consumer<Injector> listener) {
    Objects.requireNonNull(listener);
    options.onPacedStart = executive -> listener.accept(new Injector(executive));
    return this;
  }

  /** Sets which worker runs which LP. The default is {@link Partition#graph}. */
  public Simulation partition(Partition partition) {
    options.partitioning = partition.rule;
    return this;
  }

  /** Sets whether LPs move between workers when their load stays uneven. By default they do. */
  public Simulation balance(boolean balanced) {
    options.balanced = balanced;
    return this;
  }

  /** Declares which LPs talk. A placement asks when it needs to know, which may be in mid-run. */
  public Simulation links(Consumer<Links> declaration) {
    Objects.requireNonNull(declaration);
    options.links = traffic -> RunBinding.declare(declaration, traffic);
    return this;
  }

  /** Makes the run keep its {@linkplain Run#diagnostics diagnostics}. */
  public Simulation diagnose() {
    options.diagnosed = true;
    return this;
  }

  /** Sets where event buffers come from. The default is {@link Pool#PARTITIONED}. */
  public Simulation pool(Pool pool) {
    options.pools = Strategies.of(pool);
    return this;
  }

  /**
   * Fixes the pools at this many bytes in all, for each size of buffer in use, as a study of pool
   * strategies needs. By default they size themselves to the traffic.
   */
  public Simulation fixedPools(long bytes) {
    require(bytes > 0, "fixed pools need more than 0 bytes", bytes);
    options.fixedPoolBytes = bytes;
    return this;
  }

  /**
   * Makes the engine watch its own buffers and GVT, and fail at the first fault. It is slow, and
   * meant for tests and bug reports.
   */
  public Simulation checked(boolean checked) {
    options.checked = checked;
    return this;
  }

  /**
   * Caps event buffers and rollback history together. The default is at most a quarter of the
   * memory of the machine or container.
   */
  public Simulation memory(long bytes) {
    require(bytes > 0, "the memory cap must be more than 0 bytes", bytes);
    options.memory = bytes;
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
    options.zeroDelayLimit = steps;
    options.history.note(SettingHistory.Setting.ZERO_DELAY_LIMIT, steps);
    return this;
  }

  /** Stops the run, as an interrupt would, once this much wall time has passed. */
  public Simulation timeLimit(Duration limit) {
    require(limit.compareTo(Duration.ZERO) > 0, "the time limit must be more than 0", limit);
    options.timeLimit = limit;
    return this;
  }

  /** Sets how long one handler may run before a warning names it. The default is 10 seconds. */
  public Simulation patience(Duration patience) {
    require(patience.compareTo(Duration.ZERO) > 0, "the patience must be more than 0", patience);
    options.patience = patience;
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
    options.outputs.put(Outputs.MAIN, Outputs.to(Objects.requireNonNull(lines)));
    return this;
  }

  /** Writes a further, named output to a file. Lines for a name with no file are dropped. */
  public Simulation output(String channel, Path file) {
    options.outputs.put(channel, Outputs.to(Objects.requireNonNull(file)));
    return this;
  }

  /** The files that a run would write as outputs, and as its checkpoint. */
  public List<Path> filesWritten() {
    return options.filesWritten();
  }

  /** Makes the run write checkpoints. One that cannot be saved fails before its first event. */
  public Simulation checkpoint(Checkpointing checkpointing) {
    options.checkpointing = checkpointing.plan;
    return this;
  }

  /**
   * Makes the run go on from a checkpoint of this same model. Its seed, warm-up, end time and
   * zero-delay limit take the place of the model's own, except that a run which had reached its end
   * goes on to the model's later one. An end time or limit that is asked for holds, before this
   * call or after it. A run with another seed, warm-up or model throws {@link InputException}.
   */
  public Simulation resume(Checkpoint checkpoint) {
    options.resumed = checkpoint.resumption;
    checkpoint.resumption.defaultsInto(options);
    return this;
  }

  /** Adds a step that works out or describes figures once every LP has added its own. */
  public Simulation conclude(Consumer<Results> step) {
    conclusions.add(Objects.requireNonNull(step));
    return this;
  }

  /** Adds a warning about the model's input, which is given when a run starts. */
  public Simulation warn(String warning) {
    options.notices.add(Objects.requireNonNull(warning));
    return this;
  }

  /**
   * Adds a warning that is given only when a run with a {@linkplain #warmUp warm-up} starts. A
   * model names in it the results that it counts in plain fields, which cover the whole run.
   */
  public Simulation warnIfWarmedUp(String warning) {
    options.warmUpNotices.add(Objects.requireNonNull(warning));
    return this;
  }

  /** Receives warnings, which otherwise go to the {@link System.Logger} named {@code io.gtw}. */
  public Simulation onWarning(Consumer<String> listener) {
    options.warnings = Objects.requireNonNull(listener);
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
   * @throws InputException if a file cannot be created, or a checkpoint or profile is refused
   */
  public Run run() {
    RunBinding binding = bind();
    return binding.runOf(Boundary.get(() -> new Launch(options, binding).run()));
  }

  /**
   * Starts the LPs, and gives a session with which to advance the run step by step.
   *
   * @throws IllegalStateException if the simulation is paced
   */
  public Session open() {
    if (options.realtime > 0) {
      throw new IllegalStateException("a paced simulation advances by itself, not in steps");
    }
    return new Session(options, bind());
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
    return Boundary.get(() -> CheckRun.run(options, this::bind));
  }

  RunBinding bind() {
    return new RunBinding(options, factory, conclusions, progress);
  }

  private static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }
}
