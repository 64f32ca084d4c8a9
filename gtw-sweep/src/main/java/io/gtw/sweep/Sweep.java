package io.gtw.sweep;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Simulation;
import io.gtw.loader.internal.model.ModelType;
import io.gtw.sweep.internal.SweepSize;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a model several times at each point of a grid of its parameters. Each option method changes
 * this object and returns it.
 *
 * <p>A parameter is named as its field or as its option: {@code eventsPerLp} or {@code
 * events-per-lp}. A value is of the field's type, or is text as on the command line. A wrong name
 * or value throws {@link InputException} at once.
 */
public final class Sweep {
  /** Sets options of the engine, which change no result. It travels to where the runs run. */
  @FunctionalInterface
  public interface Tuning extends Serializable {
    /** Sets the options of one run's simulation. */
    void tune(Simulation simulation);
  }

  private final ModelType type;
  private Grid grid = new Grid();
  private double points = 1;
  private int replications = SweepSize.DEFAULT_REPLICATIONS;
  private long seed = 1;
  private @Nullable Double endTime;
  private @Nullable Double warmUp;
  private Tuning tuning = simulation -> {};
  private int workers = 1;
  private int parallel;
  private @Nullable Path csv;
  private Consumer<SweepProgress> progress = progress -> {};
  private Consumer<String> warnings =
      warning -> System.getLogger("io.gtw").log(System.Logger.Level.WARNING, warning);

  private Sweep(ModelType type) {
    this.type = type;
  }

  /**
   * A sweep of a model's class. Every run has a new instance of it. They share its static fields
   * with this program, and a warning names any that changes.
   */
  public static Sweep of(Class<? extends Model> model) {
    return new Sweep(ModelType.of(model));
  }

  /** Gives a parameter one value for the whole sweep. */
  public Sweep set(String parameter, Object value) {
    grid = grid.fixing(type, parameter, value);
    return this;
  }

  /** Adds a parameter to the grid, as the one that changes fastest. */
  public Sweep vary(String parameter, Object... values) {
    return vary(parameter, Arrays.asList(values));
  }

  /** Adds a parameter to the grid, with the values of a collection in its order. */
  public Sweep vary(String parameter, Collection<?> values) {
    // A sweep with more points can never run, so its values are not worth reading.
    if (points * values.size() <= SweepSize.MOST_RUNS) {
      grid = grid.varying(type, parameter, values);
    }
    points *= values.size();
    return this;
  }

  /** Sets the number of runs at each point. The default is 5. */
  public Sweep replications(int count) {
    require(count >= 1, "a sweep needs 1 replication or more", count);
    this.replications = count;
    return this;
  }

  /**
   * Sets the root of the replications' seeds. The default is 1. Replication 3, say, has the same
   * seed at every point, so points are compared on common random numbers.
   */
  public Sweep seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets each run's {@linkplain Simulation#endTime end time}, in place of the model's. */
  public Sweep endTime(double time) {
    require(time >= 0, "a run's end time must be 0 or more", time);
    this.endTime = time;
    return this;
  }

  /** Sets each run's {@linkplain Simulation#warmUp warm-up}, in place of the model's. */
  public Sweep warmUp(double time) {
    require(time >= 0 && Double.isFinite(time), "a run's warm-up must be finite, from 0", time);
    this.warmUp = time;
    return this;
  }

  /**
   * Sets further options of each run, such as its mode, memory or time limit. A run that reaches
   * its time limit has failed. A journal cannot tell one tuning from another.
   */
  public Sweep tune(Tuning tuning) {
    this.tuning = Objects.requireNonNull(tuning);
    return this;
  }

  /** Sets the worker threads of each run on this machine. The default is 1. */
  public Sweep workers(int count) {
    require(count >= 1, "a run needs 1 worker or more", count);
    this.workers = count;
    return this;
  }

  /** Sets how many runs go on at once on this machine. By default they fill the usable CPUs. */
  public Sweep parallel(int runs) {
    require(runs >= 1 && runs <= 4096, "from 1 to 4096 runs may go on at once", runs);
    this.parallel = runs;
    return this;
  }

  /**
   * Writes one row a run to a file when all have ended. Meanwhile each run is added to a journal,
   * the file's name with {@code .journal} appended, from which the same sweep goes on after a kill.
   * The journal is deleted once every run has succeeded.
   */
  public Sweep csv(Path file) {
    this.csv = Objects.requireNonNull(file);
    return this;
  }

  /** Receives progress at the start and after each run, on the thread that started the sweep. */
  public Sweep onProgress(Consumer<SweepProgress> listener) {
    this.progress = Objects.requireNonNull(listener);
    return this;
  }

  /**
   * Receives each distinct warning of the runs, and the first failure at each point, one at a time
   * but on any thread. They otherwise go to the {@link System.Logger} named {@code io.gtw}.
   */
  public Sweep onWarning(Consumer<String> listener) {
    this.warnings = Objects.requireNonNull(listener);
    return this;
  }

  /**
   * Runs the sweep on this machine and waits for it. A run that fails stands so in the table, and
   * the rest go on. Interrupting this thread gives the table so far, leaves the journal in place of
   * the CSV, and sets the thread's interrupt status.
   *
   * @throws InputException if there would be more than 1,000,000 runs, the model refuses its input
   *     at every point, two runs would write one file, the CSV cannot be created, or the journal is
   *     another sweep's
   * @throws SweepException if writing fails later, as on a full disk
   */
  public Table run() {
    int cpus = Runtime.getRuntime().availableProcessors();
    return runOn(new LocalCluster(parallel > 0 ? parallel : Math.max(1, cpus / workers), workers));
  }

  /** Does as {@link #run} does, with the runs on a cluster. The table is the same. */
  public Table runOn(Cluster cluster) {
    SweepSize.check(points, replications);
    Design design = new Design(grid, replications, seed, endTime, warmUp);
    Plan plan = new Plan(type, design, tuning);
    return new SweepRunner(type.name(), plan, progress, warnings).run(cluster, csv);
  }

  private static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }
}
