package io.gtw.internal.launch;

import io.gtw.internal.base.Failure;
import io.gtw.internal.checkpoint.CheckpointFile;
import io.gtw.internal.checkpoint.Checksums;
import io.gtw.internal.checkpoint.Header;
import io.gtw.internal.checkpoint.KeyVersion;
import io.gtw.internal.checkpoint.Origins;
import io.gtw.internal.checkpoint.SavedState;
import io.gtw.internal.checkpoint.form.Unsavable;
import io.gtw.internal.kernel.RunImage;
import io.gtw.internal.memory.Instant;
import io.gtw.internal.platform.WholeFile;
import io.gtw.internal.run.Executive;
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
  private final CheckpointPlan plan;
  private final Options options;
  private final Outputs outputs;
  private final Binding binding;

  /** The doubts that have been warned of, without the ids and indices that vary as a run goes. */
  private final Set<String> told = new HashSet<>();

  private @Nullable Origins origins;
  private boolean proven;
  private @Nullable String lastWarning;

  Checkpointer(CheckpointPlan plan, Options options, Outputs outputs, Binding binding) {
    this.plan = plan;
    this.options = options;
    this.outputs = outputs;
    this.binding = binding;
    proven = options.resumed != null;
  }

  static long hashOfFresh(Options options, Origins origins) {
    return Checksums.ofLiteral(origins.hash(), options.lookahead);
  }

  /** Before the LPs start: makes sure that the file can be written, and leaves it as it is. */
  void begin(Executive executive, Origins fresh) {
    origins = fresh;
    try {
      new WholeFile(plan.file()).close();
    } catch (IOException e) {
      throw new BadInput(cannotWrite(e), e);
    }
    outputs.supersede(plan.file());
    executive.pauseEvery = plan.period();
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
      Failure failure = save(executive, digest);
      String warning = failure == null ? null : failure.getMessage();
      if (warning != null && !warning.equals(lastWarning)) {
        options.warnings.accept(warning);
      }
      lastWarning = warning;
    }
  }

  /** Gives the failure, if there is one. */
  @Nullable Failure save(Executive executive, long digest) {
    Map<String, Header.Position> positions = outputs.positions();
    String fault;
    try (WholeFile file = new WholeFile(plan.file())) {
      write(file.stream(), executive.barrier.image(), digest, positions);
      outputs.files().forEach(OutputFile::keep);
      file.commit();
      Resumption resumed = options.resumed;
      if (resumed != null && OutputFile.isSame(resumed.file, plan.file())) {
        // The checkpoint that was resumed is no more, so nothing needs the files that it named.
        outputs.files().forEach(OutputFile::dropEarlier);
      }
      outputs.files().forEach(OutputFile::retireSuperseded);
      return null;
    } catch (IOException e) {
      fault = cannotWrite(e);
    } catch (Unsavable e) {
      fault = cannotSave(e);
    } catch (OutOfMemoryError e) {
      fault = "the heap is too small to write the checkpoint " + plan.file();
    }
    return new Failure(
        fault + (Files.isRegularFile(plan.file()) ? ". The checkpoint before is kept" : ""));
  }

  private void rehearse(Executive executive, long digest) {
    try {
      write(OutputStream.nullOutputStream(), executive.barrier.image(), digest, Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Unsavable e) {
      throw new Failure(
          cannotSave(e)
              + ". If no handler changes it, make it in a constructor and mark it @Shared");
    }
  }

  private void write(
      OutputStream stream, RunImage image, long digest, Map<String, Header.Position> positions)
      throws IOException {
    Origins fresh = Objects.requireNonNull(origins);
    Header header =
        new Header(
            options.seed,
            options.warmUp,
            options.endTime,
            earliestEnd(image),
            options.zeroDelayLimit,
            options.lpCount,
            hashOfFresh(options, fresh),
            fresh.code(),
            plan.model().without(Outputs.filesOf(options.outputs)),
            labels(),
            positions);
    CheckpointFile.write(stream, header, new SavedState(image, digest, binding.results()), fresh);
    fresh.warnings().stream()
        .filter(doubt -> told.add(doubt.replaceAll("[0-9]", "")))
        .forEach(doubt -> options.warnings.accept(mayDiffer(plan.file(), doubt)));
  }

  static String mayDiffer(Path file, String doubt) {
    return "a run that resumes from " + file + " may differ from an unbroken one: " + doubt;
  }

  private Map<String, List<String>> labels() {
    Map<String, List<String>> labels = new TreeMap<>(plan.labels());
    labels.put(KeyVersion.LABEL, KeyVersion.SECOND.words());
    labels.put(SettingHistory.LABEL, options.history.words());
    return labels;
  }

  /** A cut may lie among the events of one time, or after all events. */
  private static double earliestEnd(RunImage image) {
    Instant cut = image.cut();
    if (Double.isInfinite(cut.time())) {
      return Math.nextUp(image.lastEventTime());
    }
    return cut.step() > 0 ? Math.nextUp(cut.time()) : cut.time();
  }

  private String cannotWrite(IOException cause) {
    return "cannot write the checkpoint " + plan.file() + ": " + WholeFile.reasonFor(cause);
  }

  private static String cannotSave(Unsavable cause) {
    return "this model cannot be saved: " + cause.getMessage();
  }
}
