package io.gtw.sweep;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.SimulationException;
import io.gtw.StopReason;
import io.gtw.loader.internal.model.ModelCodeSource;
import io.gtw.loader.internal.model.ModelParameter;
import io.gtw.loader.internal.model.ModelType;
import io.gtw.loader.internal.model.ReachableClasses;
import io.gtw.loader.internal.model.StaticIsolation;
import io.gtw.loader.internal.text.Format;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sweep's runs, as a {@link Cluster} sees them. To run one on another machine, send the plan and
 * copies of its {@link #files}, and call {@link #withFilesAt} there. Any thread may use it.
 */
@SuppressWarnings("serial") // Its collections are the JDK's own.
public final class Plan implements Serializable {
  private static final long serialVersionUID = 1;

  final Design design;
  private final Sweep.Tuning tuning;
  final ModelCodeSource codeSource;
  private final List<String> inputs;
  private final transient @Nullable StaticIsolation isolation;
  private final transient Map<String, Path> copies;

  Plan(ModelType type, Design design, Sweep.Tuning tuning) {
    this.design = design;
    this.tuning = tuning;
    codeSource = ModelCodeSource.of(type);
    isolation = new StaticIsolation(type, Plan.class);
    copies = Map.of();
    List<ModelParameter> parameters = type.parameters();
    inputs =
        design.grid().edges().stream()
            .map(point -> type.with(design.grid().options(point)))
            .flatMap(model -> parameters.stream().flatMap(each -> each.files(model).stream()))
            .filter(Plan::isInput)
            .map(Path::toString)
            .distinct()
            .toList();
  }

  private Plan(Plan base, List<String> inputs, StaticIsolation here, Map<String, Path> copies) {
    design = base.design;
    tuning = base.tuning;
    codeSource = base.codeSource;
    isolation = here;
    this.inputs = inputs;
    this.copies = copies;
  }

  /** A file that a run writes is no input, though an earlier sweep may have left it there. */
  Plan without(OutputFiles written) {
    List<String> read = inputs.stream().filter(file -> !written.has(Path.of(file))).toList();
    return new Plan(this, read, isolation(), copies);
  }

  private static boolean isInput(Path file) {
    boolean lasts = Files.isRegularFile(file) || Files.isDirectory(file);
    if (!lasts && Files.exists(file) && !file.equals(Path.of("/dev/null"))) {
      throw new InputException(
          file + " is a pipe or a device, and the runs of a sweep need a file");
    }
    return lasts;
  }

  /** The jars and directories of the model's classes, and those files that its parameters name. */
  public List<Path> files() {
    return Stream.concat(codeSource.classPath().stream(), inputs.stream()).map(Path::of).toList();
  }

  /**
   * The same plan, with the model loaded anew. Classes that the calling thread's context class
   * loader knows come before those of the copies.
   *
   * @param copies where each of the {@link #files} now is, in their order
   */
  public Plan withFilesAt(List<Path> copies) {
    int code = codeSource.classPath().size();
    Map<String, Path> moved = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      moved.put(inputs.get(i), copies.get(code + i));
    }
    ModelType type = codeSource.load(copies.subList(0, code));
    return new Plan(this, inputs, new StaticIsolation(type, Plan.class), moved);
  }

  /** Runs one run and waits for it. Whatever the model throws becomes the run's failure. */
  public Replication run(int run, int workers, Consumer<String> warnings)
      throws InterruptedException {
    Replication replication = attempt(run, workers, warnings);
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    isolation().checkSharedFields(run == design.runs() - 1, warnings);
    return replication;
  }

  /** A run that failed, for a cause that may lie in the cluster. */
  public Replication failure(int run, String cause) {
    // Tools that count or filter the CSV's lines take each for a run.
    String line = cause.lines().map(String::strip).collect(Collectors.joining(" "));
    return new Replication(design.numberOf(run), design.seedOf(run), "", Map.of(), line);
  }

  List<Path> inputs() {
    return inputs.stream().map(Path::of).toList();
  }

  ReachableClasses reach() {
    return isolation().reach();
  }

  /** Builds a run's simulation, to learn what it would write. */
  List<Path> filesWrittenBy(int run) {
    return isolation().apply(type -> build(type, run).filesWritten());
  }

  private StaticIsolation isolation() {
    return Objects.requireNonNull(isolation, "a plan that has travelled needs withFilesAt");
  }

  private Simulation build(ModelType type, int run) {
    Map<String, List<String>> words = design.grid().options(design.pointOf(run));
    Model model =
        copies.isEmpty()
            ? type.with(words)
            : type.with(words, file -> copies.getOrDefault(file.toString(), file));
    Simulation simulation = type.build(model);
    tuning.tune(simulation);
    if (design.endTime() != null) {
      simulation.endTime(design.endTime());
    }
    if (design.warmUp() != null) {
      simulation.warmUp(design.warmUp());
    }
    return simulation.seed(design.seedOf(run));
  }

  private Replication attempt(int run, int workers, Consumer<String> warnings) {
    Consumer<String> relay = warning -> warnings.accept(withOriginalPaths(warning));
    try {
      Run ran = isolation().apply(type -> build(type, run).onWarning(relay).workers(workers).run());
      if (ran.stopReason() == StopReason.INTERRUPTED) {
        return failure(run, "it reached its time limit");
      }
      return new Replication(
          design.numberOf(run), ran.seed(), ran.digest(), RunResults.of(ran.results()), null);
    } catch (InputException | SimulationException e) {
      return failure(run, withOriginalPaths(String.valueOf(e.getMessage())));
    } catch (RuntimeException | Error e) {
      return failure(run, withOriginalPaths("the model threw " + Format.textOf(e)));
    }
  }

  /** A message names a file as the user did, and so reads the same from any machine. */
  private String withOriginalPaths(String message) {
    String text = message;
    for (Map.Entry<String, Path> copy : copies.entrySet()) {
      text = text.replace(copy.getValue().toString(), copy.getKey());
    }
    return text;
  }
}
