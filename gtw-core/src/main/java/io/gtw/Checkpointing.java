package io.gtw;

import io.gtw.internal.launch.CheckpointPlan;
import io.gtw.internal.launch.ModelHashes;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where and when a run writes its checkpoint: at its end, however that comes about short of a
 * failure, and if asked at intervals. Each replaces the one before, whole or not at all. Immutable.
 */
public final class Checkpointing {
  final CheckpointPlan plan;

  private Checkpointing(
      Path file, @Nullable Duration period, ModelHashes model, Map<String, List<String>> labels) {
    plan = new CheckpointPlan(file, period, model, labels);
  }

  /** Writes to a file, at the end of the run. */
  public static Checkpointing to(Path file) {
    return new Checkpointing(Objects.requireNonNull(file), null, ModelHashes.NONE, Map.of());
  }

  /** Also writes each time that the workers have run for this much wall time. */
  public Checkpointing every(Duration wallTime) {
    if (wallTime.compareTo(Duration.ZERO) <= 0) {
      throw new IllegalArgumentException("the interval must be more than 0, not " + wallTime);
    }
    return new Checkpointing(plan.file(), wallTime, plan.model(), plan.labels());
  }

  /**
   * Records a model's code, its parameters and the files that they name, as they are now, for
   * {@link Checkpoint#verify}. The code and the first state of the LPs are recorded in any case.
   */
  public Checkpointing recording(Model model) {
    ModelHashes hashes = Boundary.get(() -> ModelHashes.of(model, Parameter.class));
    return new Checkpointing(plan.file(), plan.period(), hashes, plan.labels());
  }

  /** Records words under a name, such as what a program needs to build the model again. */
  public Checkpointing label(String name, List<String> words) {
    Map<String, List<String>> more = new TreeMap<>(plan.labels());
    more.put(name, List.copyOf(words));
    return new Checkpointing(plan.file(), plan.period(), plan.model(), more);
  }
}
