package io.gtw.sweep;

import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.SimulationException;
import io.gtw.StopReason;
import io.gtw.sweep.internal.model.Isolation;
import io.gtw.sweep.internal.model.ModelParameter;
import io.gtw.sweep.internal.model.ModelType;
import io.gtw.sweep.internal.model.Origin;
import io.gtw.sweep.internal.model.Reach;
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

  private final Design design;
  private final Sweep.Tuning tuning;
  private final Origin origin;
  private final List<String> inputs;
  private final transient @Nullable Loaded loaded;
  private final transient Map<String, Path> copies;

  /** The model, as this process has it. */
  private record Loaded(Isolation isolation, StaticWatch watch) {
    static Loaded of(ModelType type) {
      Isolation isolation = new Isolation(type);
      return new Loaded(isolation, new StaticWatch(isolation));
    }
  }

  private Plan(
      Design design,
      Sweep.Tuning tuning,
      Origin origin,
      List<String> inputs,
      Loaded loaded,
      Map<String, Path> copies) {
    this.design = design;
    this.tuning = tuning;
    this.origin = origin;
    this.inputs = inputs;
    this.loaded = loaded;
    this.copies = copies;
  }

  static Plan of(ModelType type, Design design, Sweep.Tuning tuning) {
    Loaded loaded = Loaded.of(type);
    List<ModelParameter> parameters = type.parameters();
    List<String> inputs =
        design.grid().edges().stream()
            .map(point -> type.with(design.grid().options(point)))
            .flatMap(model -> parameters.stream().flatMap(each -> each.files(model).stream()))
            .filter(Plan::isInput)
            .map(Path::toString)
            .distinct()
            .toList();
    return new Plan(design, tuning, Origin.of(type), inputs, loaded, Map.of());
  }

  /** A file that a run writes is no input, though an earlier sweep may have left it there. */
  Plan without(WrittenFiles written) {
    List<String> read = inputs.stream().filter(file -> !written.has(Path.of(file))).toList();
    return new Plan(design, tuning, origin, read, loaded(), copies);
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
    return Stream.concat(origin.classPath().stream(), inputs.stream()).map(Path::of).toList();
  }

  /**
   * The same plan, with the model loaded anew. Classes that the calling thread's context class
   * loader knows come before those of the copies.
   *
   * @param copies where each of the {@link #files} now is, in their order
   */
  public Plan withFilesAt(List<Path> copies) {
    int code = origin.classPath().size();
    Map<String, Path> moved = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      moved.put(inputs.get(i), copies.get(code + i));
    }
    Loaded here = Loaded.of(origin.load(copies.subList(0, code)));
    return new Plan(design, tuning, origin, inputs, here, moved);
  }

  /** Runs one run and waits for it. Whatever the model throws becomes the run's failure. */
  public Replication run(int run, int workers, Consumer<String> warnings)
      throws InterruptedException {
    Replication replication = attempt(run, workers, warnings);
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    loaded().watch().look(run == design.runs() - 1, warnings);
    return replication;
  }

  /** A run that failed, for a cause that may lie in the cluster. */
  public Replication failure(int run, String cause) {
    // Tools that count or filter the CSV's lines take each for a run.
    String line = cause.lines().map(String::strip).collect(Collectors.joining(" "));
    return new Replication(design.numberOf(run), design.seedOf(run), "", Map.of(), line);
  }

  Origin origin() {
    return origin;
  }

  List<Path> inputs() {
    return inputs.stream().map(Path::of).toList();
  }

  Reach reach() {
    return loaded().isolation().reach();
  }

  /** Builds a run's simulation, to learn what it would write. */
  List<Path> filesWrittenBy(int run) {
    return loaded().isolation().apply(type -> build(type, run).filesWritten());
  }

  private Loaded loaded() {
    return Objects.requireNonNull(loaded, "a plan that has travelled needs withFilesAt");
  }

  private Simulation build(ModelType type, int run) {
    Model model = type.with(design.grid().options(design.pointOf(run)));
    if (!copies.isEmpty()) {
      for (ModelParameter parameter : type.parameters()) {
        parameter.moveFiles(model, file -> copies.getOrDefault(file.toString(), file));
      }
    }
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
    Consumer<String> home = warning -> warnings.accept(asAtHome(warning));
    try {
      Run ran =
          loaded()
              .isolation()
              .apply(type -> build(type, run).onWarning(home).workers(workers).run());
      if (ran.stopReason() == StopReason.INTERRUPTED) {
        return failure(run, "it reached its time limit");
      }
      return new Replication(
          design.numberOf(run), ran.seed(), ran.digest(), RunResults.of(ran.results()), null);
    } catch (InputException | SimulationException e) {
      return failure(run, asAtHome(String.valueOf(e.getMessage())));
    } catch (RuntimeException | Error e) {
      return failure(run, asAtHome("the model threw " + e));
    }
  }

  /** A message names a file as the user did, and so reads the same from any machine. */
  private String asAtHome(String message) {
    String text = message;
    for (Map.Entry<String, Path> copy : copies.entrySet()) {
      text = text.replace(copy.getValue().toString(), copy.getKey());
    }
    return text;
  }
}
