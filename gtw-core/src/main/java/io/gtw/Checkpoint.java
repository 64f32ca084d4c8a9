package io.gtw;

import io.gtw.internal.checkpoint.Header;
import io.gtw.internal.launch.ModelHashes;
import io.gtw.internal.launch.Outputs;
import io.gtw.internal.launch.Resumption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file with the committed state of a run, from which {@link Simulation#resume} goes on. The
 * digest, results and output files are then those of an unbroken run, on any workers and in any
 * mode.
 */
public final class Checkpoint {
  final Resumption resumption;
  private final Header header;

  private Checkpoint(Resumption resumption) {
    this.resumption = resumption;
    header = resumption.header;
  }

  /**
   * Checks that a file is a whole checkpoint, and reads what it says of itself. Its state is read
   * when a run resumes.
   *
   * @throws InputException if it is missing, cut, corrupt or no checkpoint
   */
  public static Checkpoint read(Path file) {
    return new Checkpoint(Boundary.get(() -> new Resumption(file)));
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
    Boundary.run(() -> resumption.verify(ModelHashes.of(model, Parameter.class)));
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
}
