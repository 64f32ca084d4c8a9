package io.gtw;

import io.gtw.internal.checkpoint.CheckpointFile;
import io.gtw.internal.checkpoint.Checksums;
import io.gtw.internal.checkpoint.Header;
import io.gtw.internal.checkpoint.KeyVersion;
import io.gtw.internal.checkpoint.Origins;
import io.gtw.internal.checkpoint.SavedState;
import io.gtw.internal.checkpoint.form.Unsavable;
import io.gtw.internal.kernel.Executive;
import io.gtw.internal.kernel.Image;
import io.gtw.internal.platform.WholeFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the checkpoints of one run, on the thread that started it, while the workers stand. */
final class Checkpointer {
  private final Checkpointing plan;
  private final Simulation simulation;
  private final Outputs outputs;
  private final Results results;

  /** The doubts that have been warned of, without the ids and indices that vary as a run goes. */
  private final Set<String> told = new HashSet<>();

  private @Nullable Origins origins;
  private boolean proven;
  private @Nullable String lastWarning;

  Checkpointer(Checkpointing plan, Simulation simulation, Outputs outputs, Results results) {
    this.plan = plan;
    this.simulation = simulation;
    this.outputs = outputs;
    this.results = results;
    proven = simulation.resumed != null;
  }

  static long hashOfFresh(Simulation simulation, Origins origins) {
    return Checksums.ofLiteral(origins.hash(), simulation.lookahead);
  }

  /** Before the LPs start: makes sure that the file can be written, and leaves it as it is. */
  void begin(Executive executive, Origins fresh) {
    origins = fresh;
    try {
      new WholeFile(plan.file).close();
    } catch (IOException e) {
      throw new InputException(cannotWrite(e), e);
    }
    outputs.supersede(plan.file);
    if (plan.period != null) {
      executive.pauseEvery(plan.period);
    }
  }

  /**
   * The first turn only starts the LPs, and shows whether they can be saved. After that a
   * checkpoint that fails need not end the run: the next may succeed.
   */
  void afterTurn(Executive executive, long digest, boolean paused) {
    if (!proven) {
      proven = true;
      rehearse(executive, digest);
    } else if (paused) {
      SimulationException failure = save(executive, digest);
      String warning = failure == null ? null : failure.getMessage();
      if (warning != null && !warning.equals(lastWarning)) {
        simulation.warnings.accept(warning);
      }
      lastWarning = warning;
    }
  }

  /** Gives the failure, if there is one. */
  @Nullable SimulationException save(Executive executive, long digest) {
    Map<String, Header.Position> positions = outputs.positions();
    String fault;
    try (WholeFile file = new WholeFile(plan.file)) {
      write(file.stream(), executive.image(), digest, positions);
      outputs.keep();
      file.commit();
      Checkpoint resumed = simulation.resumed;
      if (resumed != null && OutputFile.isSame(resumed.file, plan.file)) {
        outputs.dropEarlier();
      }
      outputs.retireSuperseded();
      return null;
    } catch (IOException e) {
      fault = cannotWrite(e);
    } catch (Unsavable e) {
      fault = cannotSave(e);
    } catch (OutOfMemoryError e) {
      fault = "the heap is too small to write the checkpoint " + plan.file;
    }
    return new SimulationException(
        fault + (Files.isRegularFile(plan.file) ? ". The checkpoint before is kept" : ""));
  }

  private void rehearse(Executive executive, long digest) {
    try {
      write(OutputStream.nullOutputStream(), executive.image(), digest, Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Unsavable e) {
      throw new SimulationException(
          cannotSave(e)
              + ". If no handler changes it, make it in a constructor and mark it @Shared");
    }
  }

  private void write(
      OutputStream stream, Image image, long digest, Map<String, Header.Position> positions)
      throws IOException {
    Origins fresh = Objects.requireNonNull(origins);
    Header header =
        new Header(
            simulation.seed,
            simulation.warmUp,
            simulation.endTime,
            earliestEnd(image),
            simulation.zeroDelayLimit,
            simulation.lpCount,
            hashOfFresh(simulation, fresh),
            fresh.code(),
            plan.facts.without(Outputs.filesOf(simulation.outputs)),
            labels(),
            positions);
    CheckpointFile.write(stream, header, new SavedState(image, digest, results.contents()), fresh);
    fresh.warnings().stream()
        .filter(doubt -> told.add(doubt.replaceAll("[0-9]", "")))
        .forEach(doubt -> simulation.warnings.accept(mayDiffer(plan.file, doubt)));
  }

  static String mayDiffer(Path file, String doubt) {
    return "a run that resumes from " + file + " may differ from an unbroken one: " + doubt;
  }

  private Map<String, List<String>> labels() {
    Map<String, List<String>> labels = new TreeMap<>(plan.labels);
    labels.put(KeyVersion.LABEL, KeyVersion.SECOND.words());
    labels.put(Choices.LABEL, simulation.choices.words());
    return labels;
  }

  /** A cut may lie among the events of one time, or after all events. */
  private static double earliestEnd(Image image) {
    Image.Point cut = image.cut();
    if (Double.isInfinite(cut.time())) {
      return Math.nextUp(image.lastEventTime());
    }
    return cut.step() > 0 ? Math.nextUp(cut.time()) : cut.time();
  }

  private String cannotWrite(IOException cause) {
    return "cannot write the checkpoint " + plan.file + ": " + WholeFile.reasonFor(cause);
  }

  private static String cannotSave(Unsavable cause) {
    return "this model cannot be saved: " + cause.getMessage();
  }
}
