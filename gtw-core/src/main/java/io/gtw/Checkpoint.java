package io.gtw;

import io.gtw.Choices.Setting;
import io.gtw.internal.checkpoint.CheckpointFile;
import io.gtw.internal.checkpoint.Header;
import io.gtw.internal.checkpoint.KeyVersion;
import io.gtw.internal.checkpoint.Origins;
import io.gtw.internal.checkpoint.SavedState;
import io.gtw.internal.checkpoint.form.Unreadable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A file with the committed state of a run, from which {@link Simulation#resume} goes on. The
 * digest, results and output files are then those of an unbroken run, on any workers and in any
 * mode.
 */
public final class Checkpoint {
  final Path file;
  final Header header;

  private Checkpoint(Path file) {
    this.file = file;
    header = explained(() -> CheckpointFile.header(file));
  }

  /**
   * Checks that a file is a whole checkpoint, and reads what it says of itself. Its state is read
   * when a run resumes.
   *
   * @throws InputException if it is missing, cut, corrupt or no checkpoint
   */
  public static Checkpoint read(Path file) {
    return new Checkpoint(file);
  }

  /** The simulated time reached, which is the earliest end time that a resumed run can have. */
  public double time() {
    return header.time();
  }

  /** The words that were {@linkplain Checkpointing#label recorded} under a name; or none. */
  public List<String> label(String name) {
    return header.labels().getOrDefault(name, List.of());
  }

  /** The file to which the run was writing its output, if any. */
  public Optional<Path> output() {
    return Optional.ofNullable(header.outputs().get(Outputs.MAIN))
        .filter(position -> !position.file().isEmpty())
        .map(position -> Path.of(position.file()));
  }

  /**
   * Checks a model against the one that was {@linkplain Checkpointing#recording recorded}, if any
   * was.
   *
   * @throws InputException naming the class, parameter or input file that has changed
   */
  public void verify(Model model) {
    Optional<String> change = ModelFacts.of(model).changeSince(header.facts());
    if (change.isPresent()) {
      throw refusal(change.get());
    }
  }

  /**
   * Gives a simulation the seed, warm-up, end time and zero-delay limit of the run that was saved,
   * whatever it has been given so far.
   */
  public Simulation settingsInto(Simulation simulation) {
    return simulation
        .seed(header.seed())
        .warmUp(header.warmUp())
        .endTime(header.endTime())
        .zeroDelayLimit(header.zeroDelayLimit());
  }

  /** Gives a simulation those settings that it was not asked to have otherwise. */
  void defaultsInto(Simulation simulation) {
    boolean goesFurther =
        time() >= header.endTime()
            && simulation.choices.has(Setting.END_TIME)
            && simulation.endTime > time();
    if (!goesFurther) {
      simulation.endTime =
          choose(simulation, Setting.END_TIME, simulation.endTime, header.endTime());
    }
    simulation.seed = choose(simulation, Setting.SEED, simulation.seed, header.seed());
    simulation.warmUp = choose(simulation, Setting.WARM_UP, simulation.warmUp, header.warmUp());
    simulation.zeroDelayLimit =
        choose(
            simulation,
            Setting.ZERO_DELAY_LIMIT,
            simulation.zeroDelayLimit,
            header.zeroDelayLimit());
  }

  private <T> T choose(Simulation simulation, Setting setting, T present, T saved) {
    if (present.equals(saved) || !simulation.choices.has(setting)) {
      return saved;
    }
    List<String> then = header.labels().get(Choices.LABEL);
    if (then != null) {
      return simulation.choices.repeats(setting, then) ? saved : present;
    }
    if (simulation.choices.hasOverridden(setting)) {
      return present;
    }
    // A file of 0.1.0 does not tell the model's own value from one that is asked for now.
    simulation.warn(
        "the run takes its %s of %s from %s, in place of %s"
            .formatted(setting, saved, file, present));
    return saved;
  }

  void requireSettingsOf(Simulation simulation) {
    requireSame("seed", header.seed(), simulation.seed);
    requireSame("warm-up", header.warmUp(), simulation.warmUp);
    requireSame("number of LPs", header.lpCount(), simulation.lpCount);
    if (simulation.endTime < time()) {
      throw refusal(
          "it has reached time %s, so the run cannot end at %s"
              .formatted(time(), simulation.endTime));
    }
  }

  SavedState load(Simulation simulation, Origins latest) {
    Origins origins = latest.in(explained(() -> KeyVersion.of(header)));
    Map<String, Long> code = origins.code();
    header
        .code()
        .forEach(
            (name, hash) -> {
              if (code.containsKey(name) && !hash.equals(code.get(name))) {
                throw refusal("the class " + name + " has changed since it was written");
              }
            });
    if (!header.code().equals(code)) {
      throw refusal("it is of another model, or the model's classes have changed");
    }
    if (header.fresh() != Checkpointer.hashOfFresh(simulation, origins)) {
      throw refusal("the model now makes other LPs, so its parameters or input have changed");
    }
    SavedState saved = explained(() -> CheckpointFile.load(file, header, origins));
    CheckpointFile.warningsAbout(saved, origins)
        .forEach(doubt -> simulation.warnings.accept(Checkpointer.mayDiffer(file, doubt)));
    return saved;
  }

  InputException refusal(String reason) {
    return new InputException("cannot resume " + file + ": " + reason);
  }

  private void requireSame(String what, Object saved, Object asked) {
    if (!saved.equals(asked)) {
      throw refusal("its %s is %s, and cannot become %s".formatted(what, saved, asked));
    }
  }

  private <T> T explained(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (Unreadable e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }
}
