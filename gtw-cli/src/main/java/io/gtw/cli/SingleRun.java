package io.gtw.cli;

import io.gtw.Checkpoint;
import io.gtw.Checkpointing;
import io.gtw.InputException;
import io.gtw.Model;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.StopReason;
import io.gtw.cli.internal.display.JsonSummary;
import io.gtw.cli.internal.display.RunSummary;
import io.gtw.cli.internal.options.FilesInUse;
import io.gtw.cli.internal.options.ModelSpec;
import io.gtw.cli.internal.options.SimulationOptions;
import io.gtw.loader.internal.model.ModelType;
import io.gtw.loader.internal.text.ValueParser;
import io.gtw.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code resume} have in common: their options, and the run itself. */
final class SingleRun {
  /** A checkpoint to go on from. */
  record Start(Path file, Checkpoint checkpoint) {}

  @Mixin private SimulationOptions options = new SimulationOptions();
  @Mixin private ReportOption reportOption = new ReportOption();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "write the model's committed output here, in event order")
  private @Nullable Path output;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "save the run here at its end and on Ctrl-C, for 'gtw resume'")
  private @Nullable Path checkpoint;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "TIME",
      description = "also save it after each such stretch of wall time, such as 30s or 10m")
  private @Nullable String period;

  @Option(names = "--json", description = "print one JSON object in place of the summary")
  private boolean json;

  int execute(Terminal terminal, ModelSpec spec, ModelType type, @Nullable Start start)
      throws IOException {
    options.check();
    Model model = spec.make(type);
    if (start != null) {
      start.checkpoint().verify(model);
    }
    FilesInUse files = new FilesInUse(spec.files(type, model));
    Optional<Checkpointing> saving = checkpointing(files, spec, model);
    Path lines = output;
    if (start != null) {
      files.add(start.file(), "the checkpoint to resume");
      lines = output != null ? output : spec.outputOf(start.checkpoint()).orElse(null);
    }
    options.claim(files);
    if (lines != null) {
      files.claimWritable("--output", lines);
    }
    Optional<Report> report = reportOption.claim(files);

    Simulation simulation = type.build(model);
    saving.ifPresent(simulation::checkpoint);
    if (start != null) {
      start.checkpoint().settingsInto(simulation).resume(start.checkpoint());
    }
    options.applyTo(simulation);
    if (lines != null) {
      simulation.output(lines);
    }
    if (report.isPresent()) {
      simulation.diagnose();
    }
    Run run = terminal.follow(simulation, options.timeLimit(), Simulation::run);
    show(terminal, type.name(), run);
    if (report.isPresent()) {
      report.get().write(type.name(), run);
    }
    return ExitCode.DONE;
  }

  private Optional<Checkpointing> checkpointing(FilesInUse files, ModelSpec spec, Model model)
      throws IOException {
    if (checkpoint == null) {
      if (period != null) {
        throw new InputException("--checkpoint-every needs a file; add --checkpoint FILE");
      }
      return Optional.empty();
    }
    Checkpointing saving = Checkpointing.to(files.claimWritable("--checkpoint", checkpoint));
    try {
      saving = period == null ? saving : saving.every(ValueParser.duration(period));
    } catch (IllegalArgumentException e) {
      throw new InputException("--checkpoint-every: " + e.getMessage(), e);
    }
    return Optional.of(spec.recordIn(saving.recording(model)));
  }

  private void show(Terminal terminal, String model, Run run) throws IOException {
    if (json) {
      JsonSummary.print(terminal.out(), model, run);
    } else {
      RunSummary.print(terminal.out(), model, run, terminal.ctrlC().pressed());
    }
    if (checkpoint != null && run.stopReason() == StopReason.INTERRUPTED) {
      terminal
          .err()
          .println("gtw: to go on: gtw resume " + checkpoint + " --checkpoint " + checkpoint);
    }
  }
}
